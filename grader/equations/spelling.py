"""The forms in which a symbol is looked up, so that `omega_1`, `ω1` and `ω₁` are one symbol."""

import re
import unicodedata

from bank.plain import plain_formula
from bank.symbols import GREEK
from bank.terms import Term

_GREEK_NAME = re.compile("|".join(sorted(GREEK, key=len, reverse=True)))
_NAME_OF = {letter: name for name, letter in GREEK.items()}
_WORD = re.compile(r"[^\W\d_][\w']*")


def key_of(symbol: str) -> str:
    bare = re.sub(r"[\s_,{}]", "", unicodedata.normalize("NFKC", symbol)).replace("sum", "Σ")
    return _GREEK_NAME.sub(lambda name: GREEK[name[0]], bare)


def folded(symbol: str) -> str:
    return key_of(symbol.lower()).casefold()


def printed(term: Term) -> str:
    """The term's symbol as plain text."""
    return plain_formula(re.sub(r"(\\(?:Delta|Sigma|sum)) ", r"\1{}", term.symbol)) or term.name


def spellings(term: Term) -> list[str]:
    return [term.name, printed(term), *(plain_formula(alias) for alias in term.aliases)]


def is_word(symbol: str) -> bool:
    return _WORD.fullmatch(symbol) is not None


def stem_and_subscript(symbol: str) -> tuple[str, str]:
    """`T_max` as T and max, `omega1` as ω and 1, `Fc` as F and c. A whole word such as `lift` has neither."""
    head = key_of(re.split(r"[_\d']", unicodedata.normalize("NFKC", symbol))[0])
    key = key_of(symbol)
    if not is_word(key) or not head or (head == key and len(key) > 2):
        return "", ""
    stem = head if head != key or head[0] in "ΔΣ" else head[0]
    return stem, key[len(stem) :]


def phrase_pattern(symbol: str) -> re.Pattern[str]:
    """Finds a printed symbol that is more than a word, such as `T₁/T₂` or `tan α`."""
    letters = [
        f"(?:{letter}|{_NAME_OF[letter]})" if letter in _NAME_OF else re.escape(letter)
        for letter in key_of(symbol.replace("²", "^2").replace("³", "^3"))
    ]
    return re.compile("[ _]*".join(letters) + r"(?![\d_])")
