"""The stored format of an answer workbook.

A hidden first row tags each column and a hidden first column tags each row. A box lies where its two tags
cross, so it is found wherever inserted rows and columns push it, in any file format.
"""

FORMAT_VERSION = 1

CORNER = "splitmark-sheet:"  # then the format version

# Columns
LABEL = "column:label"  # also where a written answer's merged box starts
SYMBOL = "column:symbol"
EQUATION = "column:equation"
VALUE = "column:value"
UNIT = "column:unit"
COLUMNS = (LABEL, SYMBOL, EQUATION, VALUE, UNIT)

# Rows: a kind, a colon, then the exam id, the roll number or the box's key
EXAM = "exam"
ROLL = "roll"  # this row also shows the roll number, in the symbol column
VALUE_BOX = "value"
STEP_BOXES = "step"  # a value and its equation
WRITTEN_BOX = "written"
PRINTED = "printed"  # no box; tagged so that a row added by the student can be told from it
