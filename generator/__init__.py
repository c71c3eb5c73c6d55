"""From a blueprint and a roster to an issued exam: its record, papers, keys and answer sheets."""
