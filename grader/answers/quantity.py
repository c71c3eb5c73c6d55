"""Reads a typed quantity into the unit of its box."""

import math
import re
from dataclasses import dataclass
from itertools import pairwise

from bank.units import LENGTH, PLAIN, Unit, parse_unit
from grader.answers.amounts import read_amount
from grader.answers.characters import plain_text, quoted, refuse_if_longer
from grader.answers.conversion import Conversion, conversions
from grader.answers.dressing import Statement, statements, without_lead, without_remarks
from grader.answers.errors import UnreadableAnswer, WrongDimension
from grader.answers.limits import LONGEST_ANSWER
from grader.answers.numerals import Number, written_number

_EVERYDAY = re.compile(r"(-?[0-9]{1,20}(?:\.[0-9]{1,20})?) ?([A-Za-z%°][A-Za-z/*^.·²³⁴ -]{0,12}[2-4]?)?")
_ANOTHER_STATEMENT = re.compile(r"\d.*(?:[,;&]|\band\b) ?[^\W\d]|^[-+]?[\d.,]+ ?\S* [^\W\d]\w*$")
_DOUBT = re.compile(
    r"\b(?:not|no(?![.s]| of)|never|less|more|than|minus|negative|half|twice|compressi(?:ve|on)(?! ratio)"
    r"|(?<!anti.)(?<!counter.)clockwise|cw|downwards?)\b|[?≠]|^- ?[^\W\d]\w*$",
    re.IGNORECASE,
)
_UNIT_IN_LABEL = re.compile(r"^[\w ]+?(?: ?[(\[](?:in )?([^()[\]]+)[)\]]| in (.+))$")
_TRIG_OF_SYMBOL = re.compile(r"(?:sin|cos|tan) ?\(?[^\W\d]\w*\)?", re.IGNORECASE)
_POWER_OF_SYMBOL = re.compile(r"[^\W\d]\w* ?(?:\^|\*\*) ?\d")
_NOT_ONE_VALUE = "The answer gives more than one value."


@dataclass(frozen=True)
class Reading:
    """One thing that an answer may mean. `value` and `last_digit` are in the unit of the box.

    `figures` counts significant figures as written and `last_digit` is the place value of the last of
    them; both are zero for a fraction or arithmetic. `written_unit` is None for a bare number.
    """

    value: float
    figures: int
    last_digit: float
    written_unit: Unit | None


def read_value(typed: str | float, unit: str = "1") -> tuple[float, ...]:
    """The value of `typed` in `unit`: several, likeliest first, if the spelling is ambiguous."""
    return tuple(reading.value for reading in read_quantity(typed, parse_unit(unit)))


def read_quantity(typed: str | float, unit: Unit) -> tuple[Reading, ...]:
    """Each reading of `typed`, likeliest first. Raises `UnreadableAnswer` or `WrongDimension`."""
    text = typed if isinstance(typed, str) else _as_text(typed)
    if everyday := _EVERYDAY.fullmatch(text):
        number = written_number(everyday[1])
        if not everyday[2]:
            return (Reading(number.value + 0.0, number.figures, number.last_digit, None),)
        fitting = conversions(everyday[2], unit).fitting
        if len(fitting) == 1:
            return (_reading(number, fitting[0]),)
    refuse_if_longer(text, LONGEST_ANSWER)
    return _read_chain(statements(plain_text(text)), unit)


def _as_text(number: float) -> str:
    try:
        return str(number) if isinstance(number, bool) else repr(float(number)).removesuffix(".0")
    except (OverflowError, TypeError, ValueError):
        raise UnreadableAnswer("No number could be read in the answer.") from None


def _reading(number: Number, conversion: Conversion) -> Reading:
    value = number.value * conversion.factor + conversion.offset
    last_digit = number.last_digit * conversion.factor
    if not math.isfinite(value + last_digit):
        raise UnreadableAnswer("The value is too large to read.")
    return Reading(value, number.figures, last_digit, conversion.written)


def _read_chain(chain: list[Statement], unit: Unit) -> tuple[Reading, ...]:
    """The last statement is the answer, provided that no earlier one says something else."""
    if not chain:
        raise UnreadableAnswer("No number could be read in the answer.")
    readings = _read_statement(chain[-1], unit, is_formula=len(chain) == 1 and chain[0].joint == "equals")
    if len(chain) > 1 and not readings[0].written_unit:
        _refuse_halfway_result(chain[-2].text, unit)
        readings = _in_unit_of_label(readings, chain[0].text, unit)
    adopted = False
    for earlier, later in reversed(list(pairwise(chain))):
        adopted = adopted or later.joint == "adopts"
        is_rival = later.joint == "offers"
        try:
            others = _read_statement(earlier, unit, is_formula=not is_rival)
        except (UnreadableAnswer, WrongDimension):
            # A name or a formula, unless it holds a value of its own, as in "T1 = 5 kN, T2 = 2 kN".
            if is_rival or (not adopted and _ANOTHER_STATEMENT.search(earlier.text)):
                raise UnreadableAnswer(_NOT_ONE_VALUE) from None
            if _DOUBT.search(earlier.text):
                raise UnreadableAnswer(f"The words {quoted(earlier.text)} may change the value.") from None
            continue
        is_working = not others[0].figures and not is_rival
        if is_rival or not (adopted or is_working):
            agreeing = [one for one in readings if any(_agree(other, one, is_rival) for other in others)]
            if not agreeing:
                raise UnreadableAnswer(_NOT_ONE_VALUE)
            readings = tuple(agreeing)
    return readings


def _refuse_halfway_result(label: str, unit: Unit) -> None:
    """In "tan θ = 0.5" or "d³ = 125000", the number is not yet the angle or the length."""
    if (unit.is_angle and _TRIG_OF_SYMBOL.fullmatch(label)) or (
        unit.dimension == LENGTH and _POWER_OF_SYMBOL.fullmatch(label)
    ):
        raise UnreadableAnswer(f"The answer gives {quoted(label)}, not the value asked for.")


def _in_unit_of_label(readings: tuple[Reading, ...], label: str, unit: Unit) -> tuple[Reading, ...]:
    """A bare number takes the unit that its name carries, as in "T (kNm) = 1.36" or "P in kW = 15"."""
    named = _UNIT_IN_LABEL.search(label)
    fitting = conversions(named[1] or named[2], unit).fitting if named else ()
    numbers = [Number(reading.value, reading.figures, reading.last_digit) for reading in readings]
    return tuple(_reading(number, conversion) for conversion in fitting for number in numbers) or readings


def _agree(earlier: Reading, last: Reading, is_rival: bool) -> bool:
    gap = abs(earlier.value - last.value)
    if gap <= 1e-9 * abs(last.value):
        return True
    rounding = 0.999 * max(earlier.last_digit, last.last_digit)
    if is_rival:
        return gap < min(rounding, 0.01 * abs(last.value))
    if earlier.written_unit is None and last.written_unit and last.value:
        # In "15000 = 15 kW" the bare number is still in the unit of the working.
        sizes = (earlier.value * 1000.0**step for step in range(-3, 4))
        return any(abs(size - last.value) <= max(last.last_digit, 1e-3 * abs(size)) * 0.999 for size in sizes)
    return gap < rounding


def _read_statement(statement: Statement, unit: Unit, is_formula: bool) -> tuple[Reading, ...]:
    text, either_sign = without_lead(statement.text, unit)
    numbers, rest = read_amount(text, unit.dimension == PLAIN and unit.si == 1 and not unit.angle, is_formula)
    if either_sign:
        numbers += [number._replace(value=-number.value) for number in numbers]
    for written in without_remarks(rest, unit, is_negative=numbers[0].value < 0):
        fitting, wrong_kind = conversions(written, unit)
        if fitting:
            readings = [_reading(number, conversion) for conversion in fitting for number in numbers]
            return tuple(dict.fromkeys(readings)) if len(readings) > 1 else (readings[0],)
        if wrong_kind:
            asked = (
                f"a value in {'degrees' if unit.is_degrees else unit.text}" if unit.text else "a plain number"
            )
            raise WrongDimension(f"The unit {quoted(written)} is of the wrong kind for {asked}.")
    raise UnreadableAnswer(f"{quoted(rest.strip())} after the number could not be read as a unit.")
