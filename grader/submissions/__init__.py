"""The files that come back from a class, read into at most one submission for each student."""

from grader.submissions.intake import read_submissions
from grader.submissions.model import Expected, Intake, Notice, Submission

__all__ = ["Expected", "Intake", "Notice", "Submission", "read_submissions"]
