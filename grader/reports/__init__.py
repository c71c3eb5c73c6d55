"""Feedback for each student, and the class report."""
