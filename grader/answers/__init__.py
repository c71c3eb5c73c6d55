"""Reading what a student typed: a quantity, a choice or a multiple-choice option. Nothing here judges it."""

from grader.answers.choices import read_choice, read_option
from grader.answers.errors import UnreadableAnswer, WrongDimension
from grader.answers.quantity import Reading, read_quantity, read_value

__all__ = [
    "Reading",
    "UnreadableAnswer",
    "WrongDimension",
    "read_choice",
    "read_option",
    "read_quantity",
    "read_value",
]
