"""Prose and formulas as plain text, for a terminal or a spreadsheet cell."""

import re

from bank.prose import MATH
from bank.symbols import LETTERS, SUBSCRIPTS
from bank.units import SUPERSCRIPTS

_SIGNS = {
    "times": "×", "cdot": "·", "div": "÷", "pm": "±", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠",
    "neq": "≠", "approx": "≈", "propto": "∝", "infty": "∞", "sum": "Σ", "int": "∫", "to": "→", "circ": "°",
    "rightarrow": "→", "Rightarrow": "⇒", "implies": "⇒", "therefore": "∴", "dots": "…", "ldots": "…",
    "cdots": "…", "quad": "  ", "qquad": "   ", "angle": "∠", "perp": "⊥", "partial": "∂",
}  # fmt: skip
_ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "hat": "\u0302", "vec": "\u20d7"}
_TOKEN = re.compile(r"\\(?:begin|end)\{\w+\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_SILENT = re.compile(
    r"left|right|[bB]ig[lr]?|math\w+|text\w*|operatorname|boldsymbol|over\w+|(begin|end)\{.*|!"
)


def plain_prose(text: str) -> str:
    plain = MATH.sub(lambda formula: plain_formula(formula[2]), text.replace("**", "")).replace(r"\$", "$")
    return re.sub(r"(?<!\n)\n(?!\n|\s*(?:[-|]|\d+\.))\s*", " ", plain)


def plain_formula(latex: str) -> str:
    tokens = _TOKEN.findall(latex)[::-1]
    pieces = []
    try:
        while tokens:
            pieces.append(_next(tokens))
    except RecursionError:
        return latex  # Lint names the limit that it is over.
    return re.sub(r"(?<=\()\s+|(?<!\s)\s++(?=\))|(?<= ) +", "", "".join(pieces)).strip()


def _argument(tokens: list[str]) -> str:
    while tokens and tokens[-1] == " ":
        tokens.pop()
    return _next(tokens).strip() if tokens else ""


def _held(text: str) -> str:
    return text if re.fullmatch(r"[\w.,°²³₀-₉]+", text) else f"({text})"


def _next(tokens: list[str]) -> str:
    token = tokens.pop()
    command = token[1:] if token.startswith("\\") else ""
    if token == "{":
        inside = []
        while tokens and tokens[-1] != "}":
            inside.append(_next(tokens))
        del tokens[-1:]
        return "".join(inside)
    if token == "^":
        power = _argument(tokens)
        return power.translate(SUPERSCRIPTS) if re.fullmatch(r"-?\d+|°", power) else f"^{_held(power)}"
    if token == "_":
        below = _argument(tokens)
        return below.translate(SUBSCRIPTS) if below.isdecimal() else f"_{below}"
    if command.endswith("frac"):
        fraction = f"{_held(_argument(tokens))}/{_held(_argument(tokens))}"
        return f"({fraction})" if tokens[-1:] == [r"\,"] else fraction
    if command == "sqrt":
        cube = tokens[-3:] == ["]", "3", "["]
        del tokens[len(tokens) - 3 * cube :]
        return ("∛" if cube else "√") + _held(_argument(tokens))
    if command in _ACCENTS:
        return _argument(tokens) + _ACCENTS[command]
    if command == "Delta" and tokens[-1:] == [" "] and "".join(tokens[-2:-1]).isalpha():
        tokens.pop()  # The space only ends the command: ΔN is one symbol.
    if not command:
        return "" if token == "&" else token
    if _SILENT.fullmatch(command):
        return ""
    return (LETTERS | _SIGNS | dict.fromkeys(",;: ", " ") | {"\\": "; "}).get(command, command)
