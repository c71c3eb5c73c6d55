"""The split-up of marks as examiners write it: `Data 1 + Equ 3 + Ans 5`, `Exp 6 or Diagram 6`, `0.5x4`."""

import math
import re
from dataclasses import dataclass

from bank.errors import SplitmarkError
from bank.numbers import marks_text

MAX_SCHEME_LENGTH = 200
_NUMBER = r"(?:[0-9]{0,3}½|[0-9]{1,3}/[1-9][0-9]?|[0-9]{0,3}\.[0-9]{1,4}|[0-9]{1,3})"
_PART = re.compile(
    rf"(?P<name>[^\W\d_](?:[^\W\d_]|[ .&/'-])*?)??[ :=-]*\(?(?P<first>{_NUMBER})"
    rf"(?: ?[xX×*] ?(?P<second>{_NUMBER}))?(?: ?marks?)?\)?"
)


@dataclass(frozen=True)
class Part:
    """`count` items of `each` marks, under a name that may be empty."""

    name: str
    each: float
    count: int = 1

    @property
    def marks(self) -> float:
        return self.each * self.count

    def text(self, scale: float = 1.0) -> str:
        times = f" × {self.count}" if self.count > 1 else ""
        return f"{self.name} {marks_text(self.each * scale)}{times}".strip()


@dataclass(frozen=True)
class Scheme:
    """One or more routes to the same total, each a sum of parts."""

    routes: tuple[tuple[Part, ...], ...]

    @property
    def total(self) -> float:
        return sum(part.marks for part in self.routes[0])

    def text(self, out_of: float | None = None) -> str:
        scale = 1.0 if out_of is None else out_of / self.total
        return " or ".join(" + ".join(part.text(scale) for part in route) for route in self.routes)


def parse_scheme(text: str) -> Scheme:
    text = " ".join(text.split())
    if len(text) > MAX_SCHEME_LENGTH:
        raise SplitmarkError(f"The scheme is over the limit of {MAX_SCHEME_LENGTH} characters.")
    routes = re.split(r"(?<=[0-9½)s]) (?:or|OR) ", text)
    scheme = Scheme(tuple(tuple(_part(part.strip()) for part in route.split("+")) for route in routes))
    if scheme.total <= 0:
        raise SplitmarkError("The scheme must carry some marks.")
    for route in scheme.routes:
        if not math.isclose(marks := sum(part.marks for part in route), scheme.total):
            raise SplitmarkError(
                f"The two sides of `or` must carry the same marks, not {scheme.total:g} and {marks:g}."
            )
    return scheme


def _part(text: str) -> Part:
    match = _PART.fullmatch(text)
    if not match:
        raise SplitmarkError(
            f"'{text}' cannot be read as part of a scheme. Write it like `Data 1 + Equ 3 + Ans 5` or `0.5x4`."
        )
    each, count = _number(match["first"]), _number(match["second"] or "1")
    if not count.is_integer():
        each, count = count, each
    if not count.is_integer() or count == 0:
        raise SplitmarkError(f"In '{text}', one figure is the marks and the other must be a whole count.")
    return Part((match["name"] or "").strip(), each, int(count))


def _number(text: str) -> float:
    above, _, below = text.replace("½", ".5").partition("/")
    return float(above) / float(below or 1)
