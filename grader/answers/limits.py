"""Bounds on the work one answer can cause. Text past any of them is unreadable."""

LONGEST_ANSWER = 200  # characters of a quantity
LONGEST_CHOICE = 500  # characters of a choice or an option
LONGEST_UNIT = 60  # characters
MOST_UNIT_WORDS = 8
MOST_UNIT_READINGS = 32
MOST_STATEMENTS = 8  # parts joined by "=", "say" or "or"
DEEPEST_NESTING = 12  # brackets, roots, signs and powers within one another
LARGEST_EXPONENT = 99
