"""Checks that each paper states all that its answers depend on."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise

from bank.formula.tree import Node, names_in
from bank.lint.finding import Finding, error, warning
from bank.lint.sample import Sample
from bank.lint.writing import behind
from bank.problem import Problem
from bank.prose import Slot
from bank.solving import no_value_error
from bank.terms import Derived, Listed, Span
from bank.variant import Variant

_VARIANTS_READ = 25


def check(sample: Sample) -> Iterator[Finding]:
    problem = sample.problem
    for variants in sample.by_wording:
        yield from _unstated(problem, variants)
        yield from _units_twice(problem, variants[0])
        yield from _printed_without_value(problem, variants)
        for given in variants[0].data:
            if any(variant.given[given.name] == 0 for variant in variants):
                cause = f"The question can print '{given.name}' as 0. Word that case with {{% if %}}."
                yield warning("states-zero", cause, problem.question_place)
        if any(len(set(variant.options)) < len(variant.options) for variant in variants):
            yield error("options", "Two options are the same in some draws. Add a `require`.", problem.file)
    for name in sorted(set(problem.given) - _mentioned(problem)):
        yield warning("unused-given", f"Nothing uses the given '{name}'.", problem.given[name].place)


def _unstated(problem: Problem, variants: list[Variant]) -> Iterator[Finding]:
    """A given need not be printed if the wording settles it, as "on the axis" settles an offset of 0."""
    stated = {given.name for given in variants[0].data}
    for name in problem.question.stated(variants[0].values):
        if len(sources := behind(problem, {name})) == 1:
            stated |= sources
    tested = behind(problem, problem.question.tested())
    needed: set[str] = set()
    for variant in variants[:_VARIANTS_READ]:
        for step in problem.steps.values():
            needed |= behind(problem, set(names_in(step.formula))) & _choices(problem)
            needed |= set(names_in(variant.formula_taken(step.formula)))
    for name in sorted((needed & set(problem.given)) - stated):
        values, source = {variant.given[name] for variant in variants}, problem.given[name].source
        follows = isinstance(source, Derived) or (isinstance(source, Listed) and source.table)
        if not (len(values) == 1 and (name in tested or values == {0} or (follows and tested))):
            cause = (
                f"The answer depends on '{name}', but the question does not state it. Add {{{{ {name} }}}}."
            )
            yield error("unstated", cause, problem.question_place)


def _units_twice(problem: Problem, variant: Variant) -> Iterator[Finding]:
    for slot, after in pairwise(problem.question.chosen(variant.values)):
        if isinstance(slot, Slot) and isinstance(after, str) and not slot.bare:
            unit = problem.terms[slot.name].unit
            if unit.text and re.match(rf" ?({re.escape(unit.text)}|{re.escape(unit.name)})(?!\w)", after):
                cause = f"{{{{ {slot.name} }}}} prints its own unit. Remove the {unit.text} that follows it."
                yield warning("unit-twice", cause, problem.question_place)


def _printed_without_value(problem: Problem, variants: list[Variant]) -> Iterator[Finding]:
    """A helper may have no value in a draw that does not use it, but not where a text prints it."""
    texts = [problem.question, problem.answer, problem.explain, *problem.options]
    texts += [step.explain for step in problem.steps.values()]
    for name in sorted(set().union(*(text.stated() for text in texts)) - {*problem.given, *problem.steps}):
        for variant in variants if not problem.terms[name].choices else ():
            if not math.isfinite(variant.values[name]) and any(
                name in text.stated(variant.values) for text in texts
            ):
                fault = no_value_error(problem, problem.terms[name], variant.given)
                yield error("draw", fault.cause, fault.place)
                break


def _choices(problem: Problem) -> set[str]:
    return {name for name, given in problem.given.items() if given.choices}


def _mentioned(problem: Problem) -> set[str]:
    formulas: list[Node] = [term.formula for term in problem.terms.values() if hasattr(term, "formula")]
    formulas += [formula for figure in problem.figures for formula in figure.parameters.values()]
    for given in problem.given.values():
        if isinstance(given.source, Derived):
            formulas.append(given.source.formula)
        elif isinstance(given.source, Span):
            formulas += [end for end in (given.source.start, given.source.end) if not isinstance(end, float)]
    texts = [problem.question, problem.answer, *problem.options]
    texts += [text for figure in problem.figures for text in figure.labels.values()]
    return {name for formula in formulas for name in names_in(formula)}.union(
        *(text.stated() | text.tested() for text in texts)
    )
