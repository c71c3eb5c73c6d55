"""Which blank steps a student must have worked, to reach the values that they did write."""

from collections.abc import Mapping

from bank.formula.tree import Node, names_in
from bank.variant import Variant
from grader.marking.values import Ruling, is_trivial


def implied_steps(variant: Variant, rulings: Mapping[str, Ruling]) -> dict[str, str]:
    """Each blank step that is not asked for, with the later step that rests on it."""
    steps = variant.problem.steps
    implied: dict[str, str] = {}
    if all(name in rulings or step.ask for name, step in steps.items()):
        return implied
    for name, step in steps.items():
        ruling = rulings.get(name)
        if not ruling or step.guessable or is_trivial(ruling.read):
            continue
        if ruling.verdict in ("right", "carried"):
            behind = _behind(variant, step.formula, ruling.rests_on)
        elif ruling.slip:
            behind = _untouched(variant, name, ruling, rulings)
        else:
            continue
        for earlier in behind:
            if earlier not in rulings and not steps[earlier].ask:
                implied.setdefault(earlier, name)
    return implied


def _behind(variant: Variant, formula: Node, stop_at: frozenset[str]) -> set[str]:
    """The steps that a formula rests on. What could be guessed, or was taken as typed, shows no more."""
    steps = variant.problem.steps
    found: set[str] = set()
    pending = [formula]
    while pending:
        for name in names_in(variant.formula_taken(pending.pop())):
            if name in steps and name not in found:
                found.add(name)
                if name not in stop_at and not steps[name].guessable:
                    pending.append(steps[name].formula)
    return found


def _untouched(variant: Variant, name: str, ruling: Ruling, rulings: Mapping[str, Ruling]) -> set[str]:
    assert ruling.slip
    steps, at = variant.problem.steps, ruling.slip.at
    not_right = frozenset(each for each, other in rulings.items() if other.verdict != "right")
    found = _behind(variant, ruling.slip.formula, not_right)
    if at != name:
        beside = _behind(variant, steps[name].formula, not_right | {at}) - {at}
        found |= {each for each in beside if at not in _behind(variant, steps[each].formula, frozenset())}
    return found
