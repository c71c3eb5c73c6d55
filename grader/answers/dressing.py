"""The words around a value. Only those known to leave its size and sign alone are set aside."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from bank.units import LENGTH, Unit
from grader.answers.errors import UnreadableAnswer
from grader.answers.limits import MOST_STATEMENTS
from grader.answers.unit_names import COUNTED_THINGS

_FLAGS = re.IGNORECASE
_ROUGHLY = r"approx(?:imately)?|appx|about|around|nearly|roughly"
_JOINT = re.compile(
    r"(?P<adopts>≈|\b(?:say|adopt(?:ed)?|take|taken as|select(?:ed)?|use|rounded(?: off| up)? to)(?![a-z]))"
    r"|(?P<offers>\bor\b|(?<=[^-+*/^=:x√ (]) \((?=[-+]?[\d.]+ ?[a-z°%][^()]*\)\.?$))"
    r"|(?<![<>!/])=+>?|->|\bi\.e\.?|\b(?:is|are|equals)(?: equal to)?\b"
    r"|(?<=[^\W\d]) ?:(?:-(?= ))?|(?<=[^\W\d]\d):",
    _FLAGS,
)
_BEFORE = re.compile(
    rf"(?:[∴'\" ]|(?:{_ROUGHLY}|ans(?:wer)?|therefore|hence|thus|so)(?![a-z])[.,]?)*+", _FLAGS
)
_DIAMETER = re.compile(r"(?:[Øφ]|dia(?:meter)?\.?) ?(?=\d)", _FLAGS)
_THREAD = re.compile(r"M ?-?(\d++(?:\.\d++)?)(?: ?[x*] ?[0-6](?:\.\d++)?(?!\d))?(?: ?mm)?", _FLAGS)
_EITHER_SIGN = re.compile(r"(?:±|\+/?-) ?")
_HARMLESS = (
    rf"{_ROUGHLY}|ans(?:wer)?|only|each|max(?:imum)?|minimum|rounded(?: off)?|standard|std|required|say"
)
_REMARK = r"(?:(?<![a-z])(?:{0})|\( ?(?:{0})\.? ?\))$"
_ANY_REMARK = re.compile(_REMARK.format(_HARMLESS) + r"|/-$|[.,;!]$", _FLAGS)
_LENGTH_REMARK = re.compile(
    _REMARK.format(rf"(?:in )?dia(?:meter)?|long|wide|thick|shaft|{COUNTED_THINGS.replace(' ', '|')}")
    + "|[Øφ]$",
    _FLAGS,
)
# Angles are counted anticlockwise and tension is positive, so these words add nothing. Their opposites may.
_ANGLE_REMARK = re.compile(_REMARK.format(r"(?:anti|counter)[ -]?clock[ -]?wise|a\.?c\.?w|c\.?c\.?w"), _FLAGS)
_TENSION_REMARK = re.compile(_REMARK.format(r"tensile|(?:in )?tension"), _FLAGS)
_BRACKETED = re.compile(r"\(([^()]*)\)|\[([^][]*)\]")
_MOST_REMARKS = 6


class Statement(NamedTuple):
    """One part of a chain such as `d = 47.3 say 50 mm`. `joint` is how it follows the part before."""

    joint: str  # "starts", "equals", "adopts" or "offers"
    text: str


def statements(text: str) -> list[Statement]:
    """The parts of `text` that are not empty, in order."""
    found: list[Statement] = []
    joint, position = "starts", 0
    for match in [*_JOINT.finditer(text), None]:
        part = text[position : match.start() if match else None].strip(" ,")
        if part.count("(") != part.count(")"):
            part = part.removesuffix("(").removesuffix(".").removesuffix(")").strip()
        if part.strip(".()"):
            found.append(Statement(joint, part))
            joint = "starts"
        if match:
            joint = match.lastgroup or (joint if joint in ("adopts", "offers") else "equals")
            position = match.end()
    if len(found) > MOST_STATEMENTS:
        raise UnreadableAnswer(f"The answer has more than {MOST_STATEMENTS} parts.")
    if joint == "offers" or (joint == "equals" and found):
        raise UnreadableAnswer("The answer breaks off before its value.")
    return found


def without_lead(text: str, box: Unit) -> tuple[str, bool]:
    """`text` from its amount onwards, and whether it was given either sign."""
    lead = _BEFORE.match(text)
    if lead:
        text = text[lead.end() :].removesuffix('"') if '"' in lead[0] else text[lead.end() :]
    text = unbracketed(text)
    if box.dimension == LENGTH:
        if thread := _THREAD.match(text):
            return f"{thread[1]} mm{text[thread.end() :]}", False
        if diameter := _DIAMETER.match(text):
            return text[diameter.end() :], False
    either = _EITHER_SIGN.match(text)
    return (text[either.end() :], True) if either else (text, False)


def unbracketed(text: str) -> str:
    match = _BRACKETED.fullmatch(text)
    return (match[1] or match[2] or "").strip() if match else text


def without_remarks(text: str, box: Unit, is_negative: bool) -> Iterator[str]:
    """The text after an amount: first whole, then with one more closing remark dropped each time."""
    remarks = [_ANY_REMARK]
    if box.dimension == LENGTH:
        remarks.append(_LENGTH_REMARK)
    elif not is_negative:
        remarks.append(_ANGLE_REMARK if box.is_angle else _TENSION_REMARK)
    for _ in range(_MOST_REMARKS):
        text = text.strip()
        yield unbracketed(text)
        remark = next(filter(None, (pattern.search(text) for pattern in remarks)), None)
        if not remark:
            return
        text = text[: remark.start()]
