"""Users' CSV, xlsx, xls and ods files, read as sheets of text."""
