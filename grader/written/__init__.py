"""Assessing a written answer against its problem's rubric."""

from grader.written.assessment import Assessment, PointAssessment, assess_written

__all__ = ["Assessment", "PointAssessment", "assess_written"]
