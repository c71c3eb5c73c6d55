"""The workbook in which a student answers."""
