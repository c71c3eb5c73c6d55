"""The printed pages of an exam: what goes on a paper and on a key."""
