"""Shares a numeric problem's scheme among its boxes. The key prints these and the marker awards them."""

from collections.abc import Mapping
from dataclasses import dataclass

from bank.errors import SplitmarkError
from bank.scheme import Scheme
from bank.variant import Variant

_PARTS = {
    **dict.fromkeys(("data", "given"), "data"),
    **dict.fromkeys(("equ", "eq", "eqn", "equation", "equations", "formula", "formulae"), "equation"),
    **dict.fromkeys(("ans", "answer", "answers", "result", ""), "answer"),
}


@dataclass(frozen=True)
class Shares:
    """Marks by name: for copying each given, for each step's equation and for each step's value."""

    data: Mapping[str, float]
    equations: Mapping[str, float]
    values: Mapping[str, float]


def check_numeric_scheme(scheme: Scheme) -> None:
    strays = [part.name for part in scheme.routes[0] if part.name.lower().rstrip(".") not in _PARTS]
    if strays or len(scheme.routes) > 1:
        stray = strays[0] if strays else "or"
        raise SplitmarkError(f"A numeric problem's scheme is a sum of Data, Equ and Ans, with no '{stray}'.")


def shares_of(variant: Variant, out_of: float | None = None) -> Shares:
    """Marks that have no box to go to, such as Data where nothing is given, go to the answers."""
    scheme, steps = variant.problem.scheme, variant.problem.steps.values()
    total = scheme.total if out_of is None else out_of

    def spread(weights: dict[str, float], marks: float) -> dict[str, float]:
        whole = sum(weights.values())
        return {name: marks * weight / whole if whole else 0.0 for name, weight in weights.items()}

    def marks_for(kind: str) -> float:
        parts = [part for part in scheme.routes[0] if _PARTS[part.name.lower().rstrip(".")] == kind]
        return sum(part.marks for part in parts) * total / scheme.total

    data = spread({given.name: 1.0 for given in variant.data}, marks_for("data"))
    equations = spread({step.name: step.weight for step in steps if step.has_equation}, marks_for("equation"))
    left = max(0.0, round(total - sum(data.values()) - sum(equations.values()), 12))
    return Shares(data, equations, spread({step.name: step.weight for step in steps}, left))
