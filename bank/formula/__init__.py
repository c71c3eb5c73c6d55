"""Formulas: parsed once into a tree that is evaluated, checked for dimensions and typeset."""
