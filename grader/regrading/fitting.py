"""Whether a corrected problem can stand in for the one that the students sat."""

import math
from collections.abc import Iterator

from bank.errors import SplitmarkError
from bank.problem import Problem
from bank.terms import Derived, Given, Listed, Term

_OR_CANCEL = "If the question as set cannot be answered, cancel it."


def check_fit(old: Problem, new: Problem) -> None:
    if new.kind != old.kind:
        raise SplitmarkError(f"The problem was issued as {old.kind}, and this one is {new.kind}.", new.file)
    for name, given in new.given.items():
        if name not in old.given and _is_drawn(given):
            had = ", ".join(old.given) or "none"
            cause = f"No student was given '{name}'. The givens as issued are: {had}. {_OR_CANCEL}"
            raise SplitmarkError(cause, given.place)
        if name in old.given and not _in_same_unit(old.given[name], given):
            cause = f"'{name}' was given {_how(old.given[name])}, not {_how(given)}. Keep it as issued."
            raise SplitmarkError(cause, given.place)
    for name, step in new.steps.items():
        was = old.steps.get(name)
        if was and not _in_same_unit(was, step) and _measure_alike(was, step):
            cause = f"Students answered '{name}' {_how(was)}, not {_how(step)}. Keep the unit as issued."
            raise SplitmarkError(cause, step.place)
    _check_options(old, new)


def _check_options(old: Problem, new: Problem) -> None:
    """Each student's order of options is frozen by position."""
    if len(new.options) != len(old.options):
        cause = f"The papers have {len(old.options)} options, and this has {len(new.options)}. {_OR_CANCEL}"
        raise SplitmarkError(cause, new.file)
    for was, option in zip(old.options, new.options, strict=True):
        if option != was and option in old.options:
            cause = "The options are in another order. Keep the order as issued, and change only `answer`."
            raise SplitmarkError(cause, new.file)


def _is_drawn(given: Given) -> bool:
    source = given.source
    return not (isinstance(source, Derived) or (isinstance(source, Listed) and len(set(source.values)) == 1))


def _measure_alike(one: Term, other: Term) -> bool:
    return bool(one.choices) == bool(other.choices) and one.unit.dimension == other.unit.dimension


def _in_same_unit(one: Term, other: Term) -> bool:
    return _measure_alike(one, other) and math.isclose(one.unit.si, other.unit.si)


def _how(term: Term) -> str:
    return (
        "as a choice" if term.choices else f"in {term.unit.text}" if term.unit.text else "as a plain number"
    )


def cautions(old: Problem, new: Problem) -> Iterator[str]:
    """What fits, but may be unfair to students who sat the problem as it was."""
    if lost := [name for name in (*old.given, *old.steps) if name not in new.given and name not in new.steps]:
        yield f"the boxes for {', '.join(lost)} are lost; what was typed there is kept but earns nothing."
    if added := [name for name in new.steps if name not in old.steps]:
        yield f"students had no box for {', '.join(added)}, so only a later step can imply those marks."
    if redrawn := [
        name for name in new.given if name in old.given and old.given[name].source != new.given[name].source
    ]:
        yield f"the values of {', '.join(redrawn)} change for late students only; others keep those issued."
    if old.source.get("figure") != new.source.get("figure"):
        yield "its figures differ from those issued."
    for name, step in new.steps.items():
        if not (was := old.steps.get(name)):
            continue
        if not _in_same_unit(was, step):
            yield f"students answered {name} {_how(was)}, and it is now read {_how(step)}."
        if step.ask and not was.ask:
            yield f"{name} is now asked for, so a student who left it blank loses its marks."
        if (
            step.tolerance.relative < was.tolerance.relative
            or step.tolerance.absolute < was.tolerance.absolute
        ):
            yield f"the tolerance of {name} is not as wide as it was."
