"""Marks one student's answers to one question. Everything here is a pure function."""

from grader.marking.question import mark, mark_boxes
from grader.marking.result import Item, Result

__all__ = ["Item", "Result", "mark", "mark_boxes"]
