"""Checks on a problem's numbers over many draws."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from bank.formula.tree import Name
from bank.lint.finding import Finding, warning
from bank.lint.sample import Sample
from bank.solving import step_value
from bank.terms import Derived, Step
from bank.units import in_like_units

ENOUGH_VARIANTS = 1000
_RARE = 0.05
_OFTEN = 0.25


def check(sample: Sample) -> Iterator[Finding]:
    yield from _variety(sample)
    yield from _unround_givens(sample)
    for step in sample.problem.steps.values():
        yield from _mistakes(sample, step)
        if not step.choices:
            yield from _guessable(sample, step)


def distinct_variants(sample: Sample) -> int:
    """A count of those met in the sample, so never more than there are."""
    problem = sample.problem
    shown = problem.question.stated() | problem.question.tested()
    shown |= {name for figure in problem.figures for text in figure.labels.values() for name in text.stated()}
    columns = [sample.values[name] for name in sorted(shown)]
    plain = [column if column.dtype.kind in "Ub" else column.astype(np.float32) for column in columns]
    return len(set(zip(*(column.tolist() for column in plain), strict=True))) or 1


def _variety(sample: Sample) -> Iterator[Finding]:
    problem = sample.problem
    if problem.kind == "numeric" and (count := distinct_variants(sample)) < ENOUGH_VARIANTS:
        cause = f"Only {count} distinct variants were found; aim for {ENOUGH_VARIANTS:,}. Widen the ranges."
        yield warning("few-variants", cause, problem.file)
    if (share := sample.tries.passed.mean()) < _RARE:
        shares = [held.mean() for held in sample.tries.conditions]
        rarest = problem.require[int(np.argmin(shares))] if shares else None
        blame = f"; `{rarest.text}` fails most often" if rarest else ""
        cause = f"Only {share:.1%} of draws are kept{blame}. Bring the ranges closer to what is required."
        yield warning("rarely-holds", cause, rarest.place if rarest else problem.file)


def _unround_givens(sample: Sample) -> Iterator[Finding]:
    for name in sample.problem.question.stated() & set(sample.problem.given):
        given = sample.problem.given[name]
        if isinstance(given.source, Derived) and not given.choices:
            numbers = (sample.values[name][:200] / given.unit.scale).tolist()
            if any(f"{number:.6g}" != f"{number:.10g}" for number in numbers):
                yield warning(
                    "unround-given", f"'{name}' is printed with many figures. Add `round`.", given.place
                )


def _accepted(step: Step, value: Any, key: Any) -> Any:
    gap = abs(value - key)
    if step.wraps:
        gap = np.minimum(gap, step.wraps * step.unit.scale - gap)
    return gap <= abs(key) * (step.tolerance.relative + 1e-9) + step.tolerance.absolute * step.unit.scale


def _mistakes(sample: Sample, step: Step) -> Iterator[Finding]:
    key = sample.values[step.name]
    for mistake in step.mistakes:
        value = step_value(step, sample.values, mistake.formula)
        # Where the two formulas coincide, as in one branch of a problem, no mistake has been made.
        same = value == key if step.choices else np.isclose(value, key, rtol=1e-9, atol=0)
        hidden = 1.0 if np.all(same) else 0.0 if step.choices else np.mean(_accepted(step, value, key)[~same])
        if hidden > _RARE:
            cause = f"This mistake passes for the right '{step.name}' in {hidden:.0%} of draws."
            yield warning("hidden-mistake", cause, mistake.place)


def _guessable(sample: Sample, step: Step) -> Iterator[Finding]:
    key = sample.values[step.name]
    if step.ask and not step.guessable:
        share = np.mean(_accepted(step, np.sort(key)[len(key) // 2], key))
        if share > 0.5:
            cause = f"One answer to '{step.name}' would pass on {share:.0%} of papers. Widen the ranges."
            yield warning("hardly-varies", cause, step.place)
    for given in sample.problem.given.values():
        alike = (
            not given.choices and in_like_units(given.unit, step.unit) and step.formula != Name(given.name)
        )
        if alike and (share := np.mean(_accepted(step, sample.values[given.name], key))) > _OFTEN:
            cause = f"Copying '{given.name}' is within tolerance for '{step.name}' in {share:.0%} of draws."
            yield warning("copied-given", cause, step.place)
