"""The amount that starts an answer: a number, a fraction, a ratio, degrees and minutes, or arithmetic."""

import re

from grader.answers.arithmetic import work_out
from grader.answers.errors import UnreadableAnswer
from grader.answers.numerals import DIGITS, Number, decimal_forms, written_number

Amounts = tuple[list[Number], str]

_FLAGS = re.IGNORECASE | re.ASCII
_SIGN = r"(?P<sign>[-+]?) ?"
_DECIMAL = r"\d++(?:\.\d++)?"
_WORD_POWERS = {"thousand": 3, "lakh": 5, "lac": 5, "million": 6, "crore": 7, "billion": 9}
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)[ ]? (?P<digits>{DIGITS.replace(" ", "[ ]")})
    (?: [ ]?e[ ]?(?P<e>[-+]?\d++)
      | [ ]?[*x·][ ]?10
        (?: [ ]?(?:\^|\*\*)[ ]? (?: (?P<raised>[-+]?[ ]?\d++) | [({{](?P<held>[-+]?\d++)[)}}] )
          | (?P<lowered>-\d\d?+) | (?P<run_on>[2-9]) )
      | [ ]?(?P<word>{"|".join(_WORD_POWERS)})s?\b
    )?""",
    _FLAGS | re.VERBOSE,
)
_GOES_ON = re.compile(r",\d|[-+*x·/^(\[ ]*+(?:\.?\d|π|pi(?![a-wyz])|√|∛|sqrt|cbrt|root|exp|ln)", _FLAGS)
_MIXED = re.compile(rf"{_SIGN}(\d++) (\d{{1,2}})/(\d{{1,3}})(?![\d.,])")
_RATIO = re.compile(rf"({_DECIMAL}) ?(?::|in) ?({_DECIMAL})")
_SEXAGESIMAL = re.compile(
    rf"{_SIGN}(\d++) ?(?:°|deg(?:ree)?s?) ?({_DECIMAL}) ?(?:'|min(?:ute)?s?)"
    rf"(?: ?({_DECIMAL}) ?(?:\"|''|sec(?:ond)?s?))?",
    _FLAGS,
)
_RANGE_OR_DATE = re.compile(r"[\d.,]++ ?- ?[\d.,/-]++(?! ?[*x·^+(])|\d\d?/\d\d?/(?:19|20)\d\d\b")
_LOWERED_POWER = re.compile(r"(?:(?<=[*x·]10)|(?<=[*x·] 10))(?=-\d)", _FLAGS)
_RAISED_POINT = re.compile(r"^([-+]?\d+)·(?!10 ?[-^*])(?=\d++(?![.·]))")
_RECIPROCAL_UNIT = re.compile(r" 1 ?/ ?[a-z]", _FLAGS)
_COUNTING_WORDS = "zero one two three four five six seven eight nine ten eleven twelve"
_SPELT_NUMBERS = {word: number for number, word in enumerate(_COUNTING_WORDS.split())} | {"nil": 0}


def read_amount(text: str, ratio_allowed: bool, is_formula: bool) -> Amounts:
    """What the start of `text` may amount to, likeliest first, and the text left after it."""
    first, _, rest = text.partition(" ")
    if first.lower() in _SPELT_NUMBERS:
        return [Number(float(_SPELT_NUMBERS[first.lower()]))], rest
    text = _RAISED_POINT.sub(r"\1.", text)
    if ratio_allowed and (ratio := _RATIO.fullmatch(text)):
        return [_ratio(ratio[1], ratio[2])], ""
    if angle := _SEXAGESIMAL.match(text):
        return [_degrees(*angle.groups())], "°" + text[angle.end() :]
    if (mixed := _MIXED.match(text)) and int(mixed[3]) < int(mixed[4]):
        size = int(mixed[2]) + int(mixed[3]) / int(mixed[4])
        return [Number(-size if mixed["sign"] == "-" else size)], text[mixed.end() :]
    if number := _NUMBER.match(text):
        rest = text[number.end() :]
        if not _GOES_ON.match(rest) or _RECIPROCAL_UNIT.match(rest):
            return _written(number), rest
    if not is_formula and _RANGE_OR_DATE.match(text):
        raise UnreadableAnswer("The answer looks like a range or a date, not one value.")
    values, rest = work_out(text if is_formula else _LOWERED_POWER.sub("^", text))
    return [Number(value) for value in values], rest


def _written(number: re.Match[str]) -> list[Number]:
    power = number["e"] or number["raised"] or number["held"] or number["lowered"] or number["run_on"] or "0"
    exponent = _WORD_POWERS[number["word"].lower()] if number["word"] else int(power.replace(" ", ""))
    forms = [number["sign"] + form for form in decimal_forms(number["digits"])]
    numbers = [written_number(form, exponent) for form in forms]
    if number["run_on"]:
        # "2.1 x 105" is what pasting leaves of 2.1 x 10⁵, but it is a product too.
        numbers += [Number(float(form) * (100 + exponent)) for form in forms]
    return numbers


def _ratio(first: str, second: str) -> Number:
    if float(second) == 0:
        raise UnreadableAnswer("A ratio to zero has no value.")
    if second == "1" and "." in first:
        return written_number(first)
    return Number(float(first) / float(second))


def _degrees(sign: str, degrees: str, minutes: str, seconds: str | None) -> Number:
    if max(float(minutes), float(seconds or 0)) >= 60:
        raise UnreadableAnswer("Minutes and seconds of an angle must be below 60.")
    size = int(degrees) + float(minutes) / 60 + float(seconds or 0) / 3600
    places = len((seconds or minutes).partition(".")[2])
    figures = len(degrees.lstrip("0")) + (4 if seconds else 2) + places
    return Number(-size if sign == "-" else size, figures, 10.0**-places / (3600 if seconds else 60))
