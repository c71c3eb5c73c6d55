"""The two ways in which an answer yields no value. Each text is one sentence fit to show a student."""

from bank.errors import SplitmarkError


class UnreadableAnswer(SplitmarkError):
    """No single value or choice can be taken from the text, so a person must look."""


class WrongDimension(SplitmarkError):
    """The unit was clearly recognised, and measures another kind of thing than the box asks for."""
