"""Judging a typed equation: it is read by a student's grammar and tried on other draws of its problem."""

from grader.equations.findings import Judgement
from grader.equations.judge import judge_equation
from grader.equations.key import key_equation

__all__ = ["Judgement", "judge_equation", "key_equation"]
