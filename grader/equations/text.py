"""Tidies a typed equation, and cuts it into statements and their sides."""

import re
from itertools import accumulate

from bank.plain import plain_formula
from grader.answers.characters import plain_text
from grader.equations.findings import TOO_LONG, Unreadable

MAX_LENGTH = 1000
MAX_DEPTH = 30
MAX_SIDES = 12

_BEFORE = [
    (re.compile(r"=+>|-+>|[→⇒⟹∴\n\r]"), ";"),
    (re.compile(r"(?<![\w)\]}])³\s*√|(?<=[\s=*×(/])³√"), "∛"),
    (re.compile("∑"), "Σ"),
    (re.compile("∆"), "Δ"),
    (re.compile(r"\+/-|\\pm(?![a-z])"), "±"),
    (re.compile(r"\$"), ""),
]
_AFTER = [
    (re.compile(r"_\{[\w, ]*\}|_\([\w,]*\)"), lambda below: re.sub(r"[, (){}]", "", below[0])),
    (re.compile(r"(?<=\w) ?\((max|min|mean|avg)\)"), r"_\1"),
    (re.compile(r"[\[{]"), "("),
    (re.compile(r"[\]}]"), ")"),
    (re.compile(r"\*\*"), "^"),
    (re.compile(r"\bpi\(\)", re.IGNORECASE), "π"),
    (re.compile(r"(?<=\d),(?=(?:\d\d,)*\d{3}(?!\d))"), ""),
    (re.compile(r"(?<![\w.(])(\d+),(?=\d)"), r"\1."),
    (re.compile(r"[<>:=]?=|[≈≤≥⩽⩾≡]"), "="),
    (re.compile(r"(Δ|Σ|\b(?:[dD]elta|Sigma|[sS]um)) (?=[^\W\d])"), r"\1"),
    (re.compile("Ø"), "φ"),
    (re.compile(r"\b(?:[A-Z]\.){2,}(?= ?=)"), lambda initials: initials[0].replace(".", "")),
    (re.compile(r"\b(?:where|with|and|or|so|since|but|hence|thus|therefore|then)\b|: ", re.IGNORECASE), ";"),
]  # fmt: skip
_RESULT = re.compile(r"[-+]?[\d.]+(?:e[-+]?\d+| ?[*xX·] ?10\^\(?-?\d+\)?)?(?P<unit>(?: ?[^\W\d]| ?[°%(]).*)?")


def statements(typed: str) -> list[list[str]]:
    """Each statement as the sides between its `=` signs. Remarks beside an equation are left out."""
    if len(typed) > MAX_LENGTH or max(_depths(typed), default=0) > MAX_DEPTH or typed.count("\\") > 100:
        raise Unreadable(TOO_LONG)
    for pattern, plain in _BEFORE:
        typed = pattern.sub(plain, typed)
    if "\\" in typed:
        typed = _from_latex(typed)
    typed = plain_text(typed)
    for pattern, replacement in _AFTER:
        typed = pattern.sub(replacement, typed)  # type: ignore[call-overload]
    typed = "".join(
        ";" if mark == "," and depth <= 0 else mark for mark, depth in zip(typed, _depths(typed), strict=True)
    )
    found = [
        sides
        for statement in typed.split(";")
        if (sides := [side.strip().rstrip(". ") for side in statement.split("=") if re.search(r"\w", side)])
    ]
    found = [sides for sides in found if len(sides) > 1] or found
    if sum(map(len, found)) > MAX_SIDES:
        raise Unreadable(TOO_LONG)
    return found


def _depths(text: str) -> list[int]:
    return list(accumulate((mark in "([{") - (mark in ")]}") for mark in text))


def _from_latex(typed: str) -> str:
    if typed.count("{") + typed.count("^") + typed.count("_") > 150:
        raise Unreadable(TOO_LONG)
    # A fraction is one factor, whatever stands beside it.
    return plain_formula(re.sub(r"\\[dt]?frac", r"\\frac", typed).replace("}\\", "}\\,\\"))


def is_bare_number(side: str) -> bool:
    result = _RESULT.fullmatch(side)
    return result is not None and not result["unit"]


def looks_like_result(side: str) -> bool:
    """A number and perhaps a unit, such as `17825 N-m`, though `2 N` may turn out to be a product."""
    result = _RESULT.fullmatch(side)
    return result is not None and not re.search(
        r"\d\d|[+π√]|[^\w^]\d|\dπ", (result["unit"] or "").replace("^-", "^")
    )
