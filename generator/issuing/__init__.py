"""Issues an exam: draws each student's numbers into the record, then writes the files to hand out."""
