"""From submissions to marks: reading files, reading answers, marking, review and reports."""
