"""Turns text, formulas and figures into HTML and PDF."""
