"""What lint reports."""

from dataclasses import dataclass
from typing import Literal

WARNINGS = (
    "celsius", "copied-given", "few-variants", "hardly-varies", "hidden-mistake", "no-examples", "no-level",
    "no-outcome", "no-sketch", "rarely-holds", "rpm-mixed", "same-symbol", "states-step", "states-zero",
    "unit-twice", "unround-given", "unused-given",
)  # fmt: skip


@dataclass(frozen=True)
class Finding:
    """An error would give a wrong or impossible paper; anything else is a warning."""

    severity: Literal["error", "warning"]
    code: str
    message: str
    place: str

    def __str__(self) -> str:
        return f"{self.place}: {self.severity}: {self.message} [{self.code}]"


def error(code: str, message: str, place: str) -> Finding:
    return Finding("error", code, message, place)


def warning(code: str, message: str, place: str) -> Finding:
    return Finding("warning", code, message, place)
