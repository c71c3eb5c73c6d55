"""Typesets a formula as a textbook would. The one LaTeX form serves PDF, browser and LMS."""

import re
from collections.abc import Mapping
from itertools import pairwise

from bank.formula.functions import TRIGONOMETRIC
from bank.formula.tree import (
    COMPARISONS,
    Call,
    Constant,
    Name,
    Node,
    Number,
    Operation,
    Printed,
    Series,
    Text,
)
from bank.numbers import number_latex, with_unit_latex
from bank.symbols import is_single_symbol, symbol_latex

_SIGNS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "and": r"\text{ and }", "or": r"\text{ or }"}
_ENCLOSING = {"sqrt": r"\sqrt{%s}", "cbrt": r"\sqrt[3]{%s}", "abs": r"\left|%s\right|", "exp": "e^{%s}"}
_PREFIXES = {
    **{name: "\\" + name for name in ("sin", "cos", "tan", "cot", "sec", "ln", "min", "max")},
    **{f"a{name}": rf"\{name}^{{-1}}" for name in ("sin", "cos", "tan")},
    "log10": r"\log_{10}",
}
_ROUNDED = {
    "next_size": "taken up to a standard size",
    "ceil": "rounded up",
    "floor": "rounded down",
    "round": "rounded",
    "round_up": "rounded up to a multiple of",
    "round_down": "rounded down to a multiple of",
    "round_to": "rounded to a multiple of",
}


def to_latex(node: Node, symbols: Mapping[str, str]) -> str:
    """`symbols` gives the LaTeX for each name."""
    return _Writer(symbols).write(node)


def latex_text(text: str) -> str:
    """Words inside a formula. Characters that mean something to LaTeX are left out."""
    return r"\text{" + re.sub(r"[\\{}$&#^_~%]", " ", text) + "}"


def _bracketed(latex: str) -> str:
    return rf"\left({latex}\right)"


def _is(node: Node, *operators: str) -> bool:
    return isinstance(node, Operation) and node.operator in operators


def _factors(node: Node) -> list[tuple[str, Node]]:
    if isinstance(node, Operation) and node.operator in ("*", "/"):
        return [*_factors(node.operands[0]), (node.operator, node.operands[1])]
    return [("*", node)]


class _Writer:
    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.symbols = symbols

    def write(self, node: Node) -> str:
        match node:
            case Number(value, unit):
                return with_unit_latex(number_latex(value, 10), unit)
            case Printed():
                return node.latex
            case Name(name):
                return self.symbols[name]
            case Constant(name):
                return symbol_latex(name)
            case Text(words) | Series(words):
                return latex_text(words)
            case Call():
                return self.call(node)
        return self.operation(node)

    def operation(self, node: Operation) -> str:
        operator, operands = node.operator, node.operands
        if operator in ("*", "/"):
            return self.product(node)
        if operator == "^":
            return self.power(*operands)
        if operator == "neg":
            return "-" + self.term(operands[0])
        if operator in ("+", "-"):
            return f"{self.write(operands[0])} {operator} {self.term(operands[1])}"
        parts = [self.write(operand) for operand in operands]
        if operator == "if":
            return _bracketed(rf"{parts[1]}\text{{ if }}{parts[0]}\text{{, else }}{parts[2]}")
        if operator == "not":
            return r"\text{not }" + _bracketed(parts[0])
        assert operator in (*COMPARISONS, "and", "or")
        return f" {_SIGNS.get(operator, operator)} ".join(parts)

    def term(self, node: Node, leading: bool = False) -> str:
        """The node, in brackets if a sign or a factor beside it would change its meaning."""
        latex = self.write(node)
        in_words = isinstance(node, Call) and node.function in _ROUNDED
        signed = latex.startswith("-") and not leading
        return _bracketed(latex) if _is(node, "+", "-") or in_words or signed else latex

    def product(self, node: Node) -> str:
        """`a*b/c*d/e` is set as two fractions side by side, as it was written."""
        groups: list[tuple[list[Node], list[Node]]] = [([], [])]
        for operator, factor in _factors(node):
            if operator == "*" and groups[-1][1]:
                groups.append(([], []))
            groups[-1][operator == "/"].append(factor)
        pieces: list[str] = []
        for above, below in groups:
            if below:
                pieces.append(rf"\frac{{{self.whole(above)}}}{{{self.whole(below)}}}")
            else:
                pieces += [self.term(factor, not pieces and not index) for index, factor in enumerate(above)]
        return _side_by_side(pieces)

    def whole(self, factors: list[Node]) -> str:
        if len(factors) == 1:
            return self.write(factors[0])
        return _side_by_side([self.term(factor, not index) for index, factor in enumerate(factors)])

    def power(self, base: Node, exponent: Node) -> str:
        raised = self.write(exponent)
        if isinstance(exponent, Operation) and exponent.operator == "/":
            above, below = exponent.operands
            if isinstance(above, Number) and isinstance(below, Number):
                raised = f"{self.write(above)}/{self.write(below)}"
        if isinstance(base, Call) and base.function in TRIGONOMETRIC and raised.isdigit():
            return self.call(base, f"^{{{raised}}}")
        latex = self.write(base)
        bare = is_single_symbol(latex) or re.fullmatch(r"[0-9.]+", latex)
        return f"{latex if bare else _bracketed(latex)}^{{{raised}}}"

    def call(self, node: Call, power: str = "") -> str:
        function, first = node.function, node.operands[0]
        if function in _ROUNDED:
            multiple = rf"\ {self.write(node.operands[1])}" if function.startswith("round_") else ""
            return rf"{self.term(first, leading=True)}\ \text{{{_ROUNDED[function]}}}{multiple}"
        inside = r",\ ".join(self.write(operand) for operand in node.operands)
        if function in _ENCLOSING:
            return _ENCLOSING[function] % inside
        prefix = _PREFIXES.get(function, rf"\operatorname{{{function.replace('_', ' ')}}}") + power
        simple = is_single_symbol(inside) or re.fullmatch(r"[0-9.]+(\^\{\\circ\})?", inside)
        return f"{prefix} {inside}" if simple else prefix + _bracketed(inside)


def _side_by_side(pieces: list[str]) -> str:
    """Symbols stand together; a times sign goes wherever they could be misread."""
    latex = pieces[0]
    for before, piece in pairwise(pieces):
        starts_with_figure = re.match(r"[0-9]|\\frac|\\left\(-", piece)
        open_function = re.search(r"\\(sin|cos|tan|cot|sec|ln|log|operatorname|text)", before)
        needs_sign = starts_with_figure or (open_function and not before.endswith(r"\right)"))
        latex += (r" \times " if needs_sign else r"\,") + piece
    return latex
