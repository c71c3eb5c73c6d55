"""Grades a whole exam: marks what was handed in, keeps it in the record, and writes the results."""
