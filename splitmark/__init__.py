"""Splitmark: an auto-graded problem bank and exam generator.

The names here are the whole public API. Each is imported on first use, which keeps the command line quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from bank.errors import SplitmarkError
    from bank.loading import load_bank
    from generator.exam import open_exam
    from grader.answers import read_value
    from grader.marking import mark

__all__ = ["SplitmarkError", "load_bank", "mark", "open_exam", "read_value"]

_HOMES = {
    "SplitmarkError": "bank.errors",
    "load_bank": "bank.loading",
    "mark": "grader.marking",
    "open_exam": "generator.exam",
    "read_value": "grader.answers",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'splitmark' has no attribute '{name}'")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return list(__all__)
