"""Tells students the value of g that the key uses, since working with 10 would be marked wrong."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping

from bank.formula.tree import Constant, walk
from bank.problem import Problem, kept_with_problem
from bank.terms import Helper, Step
from bank.variant import Variant

_STATES_IT = re.compile(r"\bg\$?\s*(?:=|as\b|is\b)\s*\$?\d|due to gravity")


def gravity_notes(questions: Mapping[str, Variant], instructions: Iterable[str] = ()) -> list[str]:
    """A line of prose for each value of g that these questions, by printed label, need and are not given."""
    if any(map(_STATES_IT.search, instructions)):
        return []
    labels: dict[float, list[str]] = defaultdict(list)
    for label, variant in questions.items():
        for value in _gravity_in(variant.problem):
            labels[value] += [] if _STATES_IT.search(variant.question) else [label]
    return [
        f"Take $g$ = {value:g} m/s²" + (f" in question {', '.join(needing)}." if len(labels) > 1 else ".")
        for value, needing in labels.items()
        if needing
    ]


def standing_alone(variant: Variant) -> str:
    """The question's text where no paper's instructions go with it."""
    return "\n\n".join([variant.question.rstrip(), *gravity_notes({"": variant})])


@kept_with_problem
def _gravity_in(problem: Problem) -> frozenset[float]:
    formulas = (term.formula for term in problem.terms.values() if isinstance(term, Step | Helper))
    parts = (part for formula in formulas for part in walk(formula))
    return frozenset(part.value for part in parts if isinstance(part, Constant) and part.name == "g")
