"""Widens the tolerance of a frozen problem."""

import json

from bank.building.steps import parse_tolerance
from bank.errors import SplitmarkError
from bank.freezing import thaw
from bank.terms import Step, Tolerance


def widened(frozen: str, name: str, text: str) -> tuple[str, list[str]]:
    """For the step of this name, or with no name for every step. Also gives the steps that it passes over.

    No step is ever narrowed. Counts, standard sizes and choices stay exact.
    """
    problem, stored = thaw(frozen), json.loads(frozen)
    steps = [problem.steps[name]] if name else problem.steps.values()
    if not (steps := [step for step in steps if not (step.exact or step.choices)]):
        what = f"'{name}' is a count, a standard size or a choice" if name else "It has no calculated value"
        raise SplitmarkError(f"{what}, so there is no tolerance to widen. Give such marks in review.")
    passed_over = []
    for step in steps:
        wanted = _for_step(step, text, is_named=bool(name))
        old, new = step.tolerance, parse_tolerance(wanted, step.unit)
        # A share and an amount cannot be compared, so one replaces the other only where the step is named.
        is_other_kind = bool((old.relative and new.absolute) or (old.absolute and new.relative))
        if (is_other_kind and not name) or (not is_other_kind and _size(new) < _size(old) * (1 - 1e-9)):
            passed_over.append(step.name)
        elif is_other_kind or _size(new) > _size(old) * (1 + 1e-9):
            stored["source"]["steps"][step.name]["tolerance"] = wanted
    if len(passed_over) == len(steps):
        raise SplitmarkError(
            f"The tolerance is {_text(steps[0])} for {steps[0].name}, and {text} does not widen it. "
            "To narrow one, correct the problem."
        )
    return json.dumps(stored), [f"{each} ({_text(problem.steps[each])})" for each in passed_over]


def _for_step(step: Step, text: str, is_named: bool) -> str:
    share = parse_tolerance(text, step.unit if is_named else None).relative
    # As in a problem's file, each 1% counts as 1° of a direction.
    return f"{100 * share * step.wraps / 360:.9f} {step.unit.name}" if step.wraps and share else text


def _size(tolerance: Tolerance) -> float:
    return tolerance.relative + tolerance.absolute


def _text(step: Step) -> str:
    share, amount = step.tolerance.relative, step.tolerance.absolute
    return f"{amount:g} {step.unit.text}".strip() if amount else f"{100 * share:g}%"
