"""A typed number is a name in the tree, so that it can be nudged or traded for the value it stands for."""

import re

from bank.formula.tree import Name

NUMBER = re.compile(r"(?:[0-9]+\.[0-9]+|\.[0-9]+|[0-9]+)(?:[eE][-+]?[0-9]{1,3}(?![0-9.]))?")
# The angle that a trigonometric function counts as 1: a radian or a degree.
ANGLE_UNIT = Name("°")
_MARK = "#"
_MOST_ROUNDING = 0.006
_THIRDS = {"0.33": 0.011, "0.66": 0.011, "22": 0.001}  # 22 as in 22/7


def numeral(text: str) -> Name:
    return Name(_MARK + text)


def is_numeral(name: str) -> bool:
    return name.startswith(_MARK)


def value_of(name: str) -> float:
    return float(name[1:])


def figures(name: str) -> str:
    """The significant digits. Zeros that end a whole number are not counted."""
    mantissa = name[1:].lower().partition("e")[0]
    return mantissa.replace(".", "").lstrip("0") if "." in mantissa else mantissa.strip("0")


def last_place(name: str) -> float:
    """One in the last significant digit, as a share of the number."""
    return 1 / float(figures(name)[:15] or 1)


def rounding_of(name: str) -> float:
    """The share by which a constant may be off: 3.14, 9.8 and 9550 are rounded, but 2, 60 and 0.5 are not."""
    if name[1:] in _THIRDS:
        return _THIRDS[name[1:]]
    is_rounded = len(figures(name)) >= (2 if "." in name else 3)
    return min(last_place(name), _MOST_ROUNDING) if is_rounded else 0.0
