"""Practice: variants named by short codes, feedback that keeps the key hidden, and self-check keys."""

from grader.practice.checklist import CheckPoint, checklist, ticked_marks
from grader.practice.codes import Exercise, exercise_for, find_exercise, new_exercise
from grader.practice.feedback import BoxFeedback, Feedback, feedback
from grader.practice.revealing import hint_for, working_for

__all__ = [
    "BoxFeedback",
    "CheckPoint",
    "Exercise",
    "Feedback",
    "checklist",
    "exercise_for",
    "feedback",
    "find_exercise",
    "hint_for",
    "new_exercise",
    "ticked_marks",
    "working_for",
]
