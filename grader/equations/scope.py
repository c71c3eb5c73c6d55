"""What a step may speak of: the terms that it rests on, and those that come after it."""

from collections.abc import Mapping
from dataclasses import dataclass

from bank.formula.tree import Constant, Node, names_in, walk
from bank.series import GRAVITY
from bank.terms import Derived, Given, Helper, Step, Term


@dataclass(frozen=True)
class Scope:
    """`rests_on` is nearest first; `inputs` are the numeric givens and steps that the formula itself uses."""

    step: Step
    terms: Mapping[str, Term]
    rests_on: tuple[str, ...]
    inputs: frozenset[str]
    later: frozenset[str]
    gravity: float


def formula_of(term: Term) -> Node | None:
    if isinstance(term, Step | Helper):
        return term.formula
    return term.source.formula if isinstance(term, Given) and isinstance(term.source, Derived) else None


def scope_of(terms: Mapping[str, Term], steps: Mapping[str, Step], step: Step) -> Scope:
    uses = {name: names_in(formula) for name, term in terms.items() if (formula := formula_of(term))}
    rests_on = list(uses[step.name])
    for name in rests_on:
        rests_on.extend(used for used in uses.get(name, ()) if used not in rests_on and used != step.name)
    inputs = list(uses[step.name])
    for name in inputs:
        if isinstance(terms[name], Helper):
            inputs.extend(used for used in uses[name] if used not in inputs)
    order = list(steps)
    later = set(order[order.index(step.name) + 1 :])
    for name, term in terms.items():
        if isinstance(term, Helper) and any(used in later or used == step.name for used in uses[name]):
            later.add(name)
    constants = (part for term in terms.values() if (formula := formula_of(term)) for part in walk(formula))
    return Scope(
        step,
        terms,
        tuple(rests_on),
        frozenset(name for name in inputs if not isinstance(terms[name], Helper) and not terms[name].choices),
        frozenset(later),
        next((part.value for part in constants if isinstance(part, Constant) and part.name == "g"), GRAVITY),
    )
