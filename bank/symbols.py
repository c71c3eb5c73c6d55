"""Printed symbols: `omega_p` and `N1` become LaTeX, and LaTeX becomes plain text for a spreadsheet."""

import re

_LOWER = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon"
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
GREEK = dict(
    zip(f"{_LOWER} phi chi psi omega {_UPPER}".split(), "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ", strict=True)
)
LETTERS = {**GREEK, "varphi": "φ", "varepsilon": "ε", "ell": "ℓ"}
_GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def symbol_latex(symbol: str) -> str:
    """LaTeX for a name such as `T_mean`. What is already LaTeX is kept."""
    name = re.fullmatch(r"([^\W\d_]+)(\d*)((?:_[^\W_]+)*)('*)", symbol)
    if not name:
        return symbol
    stem, digits, tail, primes = name.groups()
    below = ",".join(_word(part) for part in [digits, *tail.split("_")] if part)
    return _word(stem) + primes + (f"_{{{below}}}" if below else "")


def _word(word: str) -> str:
    letters = word.rstrip("0123456789")
    digits = word[len(letters) :]
    letters = _GREEK_NAMES.get(letters, letters)
    if letters in GREEK:
        return f"\\{letters}{digits}"
    return word if len(letters) <= 1 else rf"\mathrm{{{word}}}"


def symbol_text(latex: str) -> str:
    r"""`\omega_{p}` as `ω_p`, and `N_{1}` as `N₁`."""
    text = re.sub(r"\\(?:math\w+|text|operatorname|left|right)\b|\\[,;! ]", "", latex)
    text = re.sub(r"\\(sin|cos|tan)\s*", r"\1 ", text.replace(r"\sum", "Σ"))
    text = re.sub(r"\\([A-Za-z]+)\s*", lambda command: LETTERS.get(command[1], command[1]), text)
    text = re.sub(r"[{}]", "", text)
    return re.sub(r"_(\d+)(?![\w,])", lambda below: below[1].translate(SUBSCRIPTS), text)


def is_single_symbol(latex: str) -> bool:
    """Whether a power can follow the symbol with no brackets round it."""
    bare = re.sub(r"_(\{(?:[^{}]|\{[^{}]*\})*\}|\\[A-Za-z]+|\w)", "", latex)
    return re.fullmatch(r"\\mathrm\{\w+\}|\\[A-Za-z]+|\w", bare) is not None
