"""The functions that a formula may call. Each works on single numbers and on arrays alike."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce
from typing import Any, Literal

import numpy as np

# Values closer than this are the same value reached by different arithmetic.
NOISE = 1e-9
_ZERO = 1e-14

# What a function does to dimensions: `plain` takes and gives plain numbers, `keep` gives what it is given,
# `ratio` gives a plain number from alike quantities, and `test` gives true or false.
Rule = Literal["plain", "keep", "ratio", "sqrt", "cbrt", "test"]


@dataclass(frozen=True)
class Function:
    apply: Callable[..., Any]
    rule: Rule
    fewest: int = 1
    most: int = 1


def _snapped(trigonometric: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """So that cos 90° is 0, not 6e-17."""

    def apply(angle: Any) -> Any:
        value = trigonometric(angle)
        return value * ((abs(value) > _ZERO) | (abs(angle) < 1))

    return apply


_sin, _cos = _snapped(np.sin), _snapped(np.cos)


def _next_size(value: Any, sizes: Any) -> Any:
    return np.append(sizes, np.nan)[np.searchsorted(sizes, value * (1 - NOISE))]


def _round_up(value: Any, multiple: Any = 1.0) -> Any:
    return np.ceil(np.divide(value, multiple) - NOISE) * multiple + 0.0


def _round_down(value: Any, multiple: Any = 1.0) -> Any:
    return np.floor(np.divide(value, multiple) + NOISE) * multiple


def _round_to(value: Any, multiple: Any = 1.0) -> Any:
    return np.floor(np.divide(value, multiple) + 0.5 + NOISE) * multiple


FUNCTIONS = {
    "sqrt": Function(np.sqrt, "sqrt"),
    "cbrt": Function(np.cbrt, "cbrt"),
    "sin": Function(_sin, "plain"),
    "cos": Function(_cos, "plain"),
    "tan": Function(lambda angle: np.divide(_sin(angle), _cos(angle)), "plain"),
    "cot": Function(lambda angle: np.divide(_cos(angle), _sin(angle)), "plain"),
    "sec": Function(lambda angle: np.divide(1.0, _cos(angle)), "plain"),
    "cosec": Function(lambda angle: np.divide(1.0, _sin(angle)), "plain"),
    "asin": Function(np.arcsin, "plain"),
    "acos": Function(np.arccos, "plain"),
    "atan": Function(np.arctan, "plain"),
    "atan2": Function(np.arctan2, "ratio", 2, 2),
    "exp": Function(np.exp, "plain"),
    "ln": Function(np.log, "plain"),
    "log10": Function(np.log10, "plain"),
    "abs": Function(np.abs, "keep"),
    "min": Function(lambda *values: reduce(np.minimum, values), "keep", 2, 20),
    "max": Function(lambda *values: reduce(np.maximum, values), "keep", 2, 20),
    "next_size": Function(_next_size, "keep", 2, 2),
    "round_up": Function(_round_up, "keep", 2, 2),
    "round_down": Function(_round_down, "keep", 2, 2),
    "round_to": Function(_round_to, "keep", 2, 2),
    "ceil": Function(_round_up, "plain"),
    "floor": Function(_round_down, "plain"),
    "round": Function(_round_to, "plain"),
    "is_whole": Function(lambda value: abs(value - np.round(value)) < 1e-7, "test"),
}
TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "sec", "cosec")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan", "atan2")
ROUNDING = ("next_size", "round_up", "round_down", "round_to", "ceil", "floor", "round")
