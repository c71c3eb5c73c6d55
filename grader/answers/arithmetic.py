"""Works out arithmetic left in a box, such as `2*PI()*240/60` or `8π`, in floats and never by `eval`."""

import math
import re
from collections.abc import Callable

from grader.answers.errors import UnreadableAnswer
from grader.answers.limits import DEEPEST_NESTING
from grader.answers.numerals import DIGITS, check_exponent, decimal_forms, written_number

_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt, "root": math.sqrt, "√": math.sqrt, "cbrt": math.cbrt, "∛": math.cbrt,
    "exp": math.exp, "ln": math.log,
}  # fmt: skip
_FLAGS = re.IGNORECASE | re.ASCII
_PI = r"(?:π|pi(?![a-wyz]))(?:\(\))?"
_FUNCTION = rf"(?:{'|'.join(_FUNCTIONS)})(?![a-z])"
# An operator counts only before an operand, so that the stroke of "300 /min" is left to the unit.
_OPERAND = rf"(?=[-+(\[ ]*+(?:\.?\d|{_PI}|{_FUNCTION}))"
_NUMBER = re.compile(rf" ?({DIGITS})(?:e([-+]?\d+))?", _FLAGS)
_CONSTANT = re.compile(rf" ?{_PI}", _FLAGS)
_CALL = re.compile(rf" ?({_FUNCTION})", _FLAGS)
_SIGN = re.compile(rf" ?([-+]){_OPERAND}", _FLAGS)
_TIMES = re.compile(rf" ?([*x·/]){_OPERAND}", _FLAGS)
_SIDE_BY_SIDE = re.compile(rf"(?= ?(?:{_PI}|{_FUNCTION}))|(?=[(\[]){_OPERAND}|(?<=π)(?=\d)", _FLAGS)
_RAISE = re.compile(rf" ?(?:\^|\*\*){_OPERAND}", _FLAGS)
_OPEN = re.compile(r" ?[(\[]")
_CLOSE = re.compile(r" ?[)\]]")


def work_out(text: str) -> tuple[list[float], str]:
    """The values of the arithmetic that starts `text`, likeliest first, and the text left after it."""
    values: list[float] = []
    rest = ""
    for comma_form in (0, -1) if "," in text else (0,):
        for tight in (True, False) if "/" in text else (True,):
            calculator = _Calculator(text, comma_form, tight)
            try:
                values.append(calculator.sum(0))
            except UnreadableAnswer:
                raise
            except (ArithmeticError, ValueError):
                raise UnreadableAnswer("The arithmetic has no finite value.") from None
            rest = text[calculator.position :]
    return list(dict.fromkeys(values)), rest


class _Calculator:
    """Recursive descent. If `tight`, 60/2π is 60/(2π), as in books; if not, (60/2)π, as on a calculator."""

    def __init__(self, text: str, comma_form: int, tight: bool) -> None:
        self.text = text
        self.comma_form = comma_form
        self.tight = tight
        self.position = 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self.text, self.position)
        if match:
            self.position = match.end()
        return match

    def sum(self, depth: int) -> float:
        value = self.product(depth)
        while sign := self.take(_SIGN):
            value += self.product(depth) * (-1 if sign[1] == "-" else 1)
        return value

    def product(self, depth: int) -> float:
        value = self.power(depth)
        dividing = False
        while True:
            if operator := self.take(_TIMES):
                dividing = operator[1] == "/"
            elif self.take(_SIDE_BY_SIDE):
                dividing = dividing and self.tight
            else:
                return value
            factor = self.power(depth)
            value = value / factor if dividing else value * factor
            if not math.isfinite(value):
                raise OverflowError

    def power(self, depth: int) -> float:
        if sign := self.take(_SIGN):
            return self.power(_deeper(depth)) * (-1 if sign[1] == "-" else 1)
        value = self.operand(depth)
        if self.take(_RAISE):
            exponent = self.power(_deeper(depth))
            check_exponent(exponent)
            return math.pow(value, exponent)
        return value

    def operand(self, depth: int) -> float:
        if number := self.take(_NUMBER):
            return written_number(decimal_forms(number[1])[self.comma_form], int(number[2] or 0)).value
        if self.take(_CONSTANT):
            return math.pi
        if call := self.take(_CALL):
            return _FUNCTIONS[call[1].lower()](self.operand(_deeper(depth)))
        if self.take(_OPEN):
            value = self.sum(_deeper(depth))
            if self.take(_CLOSE):
                return value
        raise UnreadableAnswer("No number could be read in the answer.")


def _deeper(depth: int) -> int:
    if depth >= DEEPEST_NESTING:
        raise UnreadableAnswer(f"The arithmetic is nested more than {DEEPEST_NESTING} deep.")
    return depth + 1
