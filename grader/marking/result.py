"""What marking gives: a verdict, marks and a reason for each box, and a total made from those alone."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Verdict = Literal["right", "carried", "implied", "partial", "wrong", "blank", "review"]
EquationVerdict = Literal["right", "wrong", "review", "blank"]


@dataclass(frozen=True, slots=True)
class Item:
    """One given, one step with its equation, or the one answer of a question in words.

    `read`, `expected` and `follows` (from the student's own wrong values) are in the box's unit.
    `mistake` names a recognised slip, and `suggested` is the marks that a person might give a written answer.
    """

    verdict: Verdict
    reason: str
    value_marks: float
    value_out_of: float
    typed: str = ""
    read: float | str | None = None
    expected: float | str | None = None
    equation: EquationVerdict = "blank"
    equation_marks: float = 0.0
    equation_out_of: float = 0.0
    equation_typed: str = ""
    equation_reason: str = ""
    follows: float | str | None = None
    mistake: str = ""
    suggested: float | None = None

    @property
    def marks(self) -> float:
        return self.value_marks + self.equation_marks

    @property
    def out_of(self) -> float:
        return self.value_out_of + self.equation_out_of

    @property
    def awaits_review(self) -> bool:
        return self.verdict == "review" or (self.equation == "review" and self.equation_out_of > 0)


@dataclass(frozen=True)
class Result:
    out_of: float
    items: Mapping[str, Item]

    @property
    def marks(self) -> float:
        return to_half_marks(sum(item.marks for item in self.items.values()), self.out_of)

    @property
    def provisional(self) -> bool:
        return any(item.awaits_review for item in self.items.values())

    @property
    def attempted(self) -> bool:
        return any(item.verdict != "blank" or item.equation != "blank" for item in self.items.values())


def to_half_marks(earned: float, out_of: float) -> float:
    """Rounded half up, but full only if all was earned."""
    if earned >= out_of - 1e-9:
        return out_of
    return min(math.floor(2 * earned + 0.5 + 1e-9), math.ceil(2 * out_of - 1e-9) - 1) / 2
