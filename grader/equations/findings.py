"""What can be found about an equation, and the sentence that tells the student."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

Verdict = Literal["right", "wrong", "review"]


@dataclass(frozen=True)
class Judgement:
    verdict: Verdict
    reason: str


class Kind(IntEnum):
    """Of several readings of one equation, the one whose kind comes first counts."""

    HOLDS = 0
    DOUBTFUL = 1
    UNREADABLE = 2
    MISTAKEN = 3
    FALSE = 4
    LOOKS_AHEAD = 5
    SAYS_NOTHING = 6
    OFF_THE_STEP = 7
    NO_EQUATION = 8


@dataclass(frozen=True, order=True)
class Finding:
    kind: Kind
    reason: str

    @property
    def judgement(self) -> Judgement:
        if self.kind is Kind.HOLDS:
            return Judgement("right", self.reason)
        return Judgement("review" if self.kind <= Kind.UNREADABLE else "wrong", self.reason)


class Unreadable(Exception):
    """Its message is the sentence for the student."""


HOLDS = Finding(Kind.HOLDS, "The equation is right.")
SUBSTITUTED = Finding(Kind.HOLDS, "This is the right formula with your numbers put in.")
FALSE = Finding(Kind.FALSE, "The two sides of the equation are not equal.")
NO_EQUATION = Finding(Kind.NO_EQUATION, "A value alone is not an equation.")
EMPTY = Finding(Kind.NO_EQUATION, "No equation is written.")
NEARLY = Finding(Kind.DOUBTFUL, "The equation is close but not exact, so an examiner will check it.")
NEEDS_BRACKETS = Finding(
    Kind.DOUBTFUL, "The equation holds only if brackets are added, so an examiner will check it."
)
ODD_UNITS = Finding(
    Kind.DOUBTFUL, "The equation holds only in units that may be a slip, so an examiner will check it."
)
DISAGREES = Finding(
    Kind.DOUBTFUL, "One part of what you wrote is right and another is not, so an examiner will check it."
)
ONLY_THESE_NUMBERS = Finding(
    Kind.DOUBTFUL, "The numbers give the right value but show no formula, so an examiner will check them."
)
OWN_VALUE = Finding(
    Kind.DOUBTFUL,
    "The formula is right if its numbers are your earlier answers, so an examiner will check it.",
)
CONVERSION = Finding(
    Kind.DOUBTFUL, "The equation only changes the unit of a speed, so an examiner will check it."
)
ONE_SIDE = Finding(
    Kind.DOUBTFUL,
    "One side is the right formula but is not set equal to this step, so an examiner will check it.",
)
TOO_MANY_READINGS = Finding(
    Kind.UNREADABLE, "The equation can be read in too many ways, so an examiner will check it."
)
GARBLED = "The equation could not be read, so an examiner will check it."
TOO_LONG = "The equation is too long to be read by machine, so an examiner will check it."


def unplaced(symbol: str) -> str:
    shown = symbol if len(symbol) <= 20 else f"{symbol[:20]}…"
    return f"It is not clear what '{shown}' stands for, so an examiner will check the equation."


def lost_power(symbol: str) -> Finding:
    return Finding(
        Kind.DOUBTFUL, f"The equation is right if '{symbol}' means a power, so an examiner will check it."
    )


def looks_ahead(symbol: str) -> Finding:
    return Finding(Kind.LOOKS_AHEAD, f"The equation uses {symbol}, which is not known until a later step.")


def simultaneous(symbol: str) -> Finding:
    return Finding(
        Kind.DOUBTFUL, f"The equation is true but also needs {symbol}, so an examiner will check it."
    )


def stands_in(symbol: str) -> Finding:
    return Finding(
        Kind.DOUBTFUL, f"The equation is true but stops at {symbol}, so an examiner will check it."
    )


def extra_factor(symbol: str) -> Finding:
    return Finding(
        Kind.DOUBTFUL, f"The equation is right but for a factor with {symbol}, so an examiner will check it."
    )


def says_nothing(symbol: str) -> Finding:
    return Finding(Kind.SAYS_NOTHING, f"The equation does not fix the value of {symbol}.")


def off_the_step(symbol: str) -> Finding:
    return Finding(Kind.OFF_THE_STEP, f"The equation does not involve {symbol}, which this step finds.")
