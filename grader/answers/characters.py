"""Turns the many characters that keyboards and word processors produce into one plain set."""

import re
import unicodedata

from grader.answers.errors import UnreadableAnswer

_LOOKALIKES = {
    "-": "−–—‐‑‒﹣", "*": "×✕✖⨯∗", "·": "⋅∙•", "/": "÷⁄∕", "°": "º˚ᵒ∘", "'": "′’‘`´", '"': "″”“",
    "≈": "≃≅~∼", "=": "→⇒⟹", "Ø": "ø⌀∅", "π": "Π∏", "": "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff",
}  # fmt: skip
_PLAIN = {ord(variant): plain for plain, variants in _LOOKALIKES.items() for variant in variants}
_RAISED_ZERO_AS_DEGREE = re.compile(r"(?<=\d)(?<![*xX·]10)(?<![*xX·] 10)⁰(?![⁰¹²³⁴-⁹])")
_SUPERSCRIPT = re.compile("[⁺⁻⁰¹²³⁴-⁹]+")
_SUBSCRIPT = re.compile("[₀-₉]+")
_VULGAR_FRACTION = re.compile(r"(\d ?)?([¼-¾⅐-⅞])(?![\d.])")


def plain_text(typed: str) -> str:
    """`typed` with ASCII digits, signs and single spaces, and with powers and fractions spelt out."""
    if not typed.isascii():
        typed = _RAISED_ZERO_AS_DEGREE.sub("°", typed.translate(_PLAIN))
        # Unicode's own normal form would make 10³ into 103, and 2½ into 21/2.
        typed = _SUPERSCRIPT.sub(lambda raised: f"^{_normal(raised[0])}\u200b", typed)
        typed = re.sub(r"\u200b(?=[\d.])", " ", typed).replace("\u200b", "")
        typed = _SUBSCRIPT.sub(lambda lowered: f"_{_normal(lowered[0])}", typed)
        typed = _VULGAR_FRACTION.sub(_fraction, typed)
        typed = "".join(map(_plain_character, typed))
    return " ".join(typed.replace("`", "'").replace("~", "≈").split())


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_PLAIN)


def _fraction(match: re.Match[str]) -> str:
    return f"{match[1]} {_normal(match[2])}" if match[1] else f"({_normal(match[2])})"


def _plain_character(character: str) -> str:
    if character.isdecimal():
        return str(int(character))
    normal = _normal(character)
    # A circled or otherwise dressed digit must not join the number beside it.
    return character if any(map(str.isdigit, normal)) and character.isnumeric() else normal


def refuse_if_longer(typed: str, longest: int) -> None:
    if len(typed) > longest:
        raise UnreadableAnswer(f"The answer is longer than {longest} characters.")


def quoted(text: str, longest: int = 40) -> str:
    """A short, printable excerpt for a message."""
    shown = "".join(character if character.isprintable() else "?" for character in text[:longest])
    return f"'{shown}…'" if len(text) > longest else f"'{shown}'"
