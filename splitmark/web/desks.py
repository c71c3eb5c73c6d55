"""Which answer each grader has open, so that two who share a question are given different ones."""

from collections.abc import Hashable, Sequence
from threading import Lock
from time import monotonic

_HELD_SECONDS = 300


class Desks:
    """Only a courtesy: it is the record that stops one decision from overwriting another."""

    def __init__(self) -> None:
        self._lock = Lock()
        self._open: dict[str, tuple[Hashable, str, float]] = {}

    def take(self, grader: str, question: Hashable, rolls: Sequence[str]) -> tuple[str, bool]:
        """The first of `rolls` that is free, or else the first; and whether someone else has it open."""
        with self._lock:
            others = {
                roll
                for who, (what, roll, since) in self._open.items()
                if who != grader and what == question and monotonic() - since < _HELD_SECONDS
            }
            roll = next((roll for roll in rolls if roll not in others), rolls[0])
            self._open[grader] = question, roll, monotonic()
            return roll, roll in others
