"""Symbols that every textbook uses, for quantities to which a problem may have given no name."""

import math
from collections.abc import Iterator

from bank.formula.tree import Constant, Name, Node, Number, operation
from bank.terms import Term
from bank.units import LENGTH, MASS, RATE
from grader.equations.spelling import printed, stem_and_subscript

PI = Constant("pi", math.pi)
EULER = Constant("e", math.e)
# Latin letters typed for the Greek ones that they look or sound like.
LOOKALIKES = {
    "w": "ω",
    "u": "μ",
    "a": "α",
    "b": "β",
    "B": "β",
    "p": "ρ",
    "n": "η",
    "o": "θ",
    "t": "τ",
    "s": "σ",
}


def _times(factor: float, node: Node, power: int = 1) -> Node:
    return operation("*", Number(factor), operation("^", node, Number(power)) if power > 1 else node)


def implied_by(term: Term, gravity: float) -> Iterator[tuple[str, Node, bool]]:
    """Each symbol that follows from the term: its stem, its formula, and whether that is only a guess."""
    name, label = Name(term.name), term.label.lower()
    stem = stem_and_subscript(printed(term))[0]
    if term.unit.dimension == RATE and term.unit.si != term.unit.scale:
        yield "ω", _times(term.unit.si / term.unit.scale, name), False
    elif term.unit.name == "rad/s":
        yield "N", _times(60 / math.tau, name), False
    elif term.unit.dimension == MASS:
        yield from ((weight, _times(gravity, name), True) for weight in "Ww")
    elif term.unit.dimension == LENGTH and ("diameter" in label or "bore" in label):
        yield from ((radius, _times(0.5, name), False) for radius in "rR")
        yield "A", _times(math.pi / 4, name, 2), True
        yield "I", _times(math.pi / 64, name, 4), True
        yield "J", _times(math.pi / 32, name, 4), True
    elif term.unit.dimension == LENGTH and "radius" in label and stem in ("r", "R"):
        yield from ((diameter, _times(2, name), False) for diameter in "dD")
