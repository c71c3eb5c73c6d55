"""Cuts a written answer into words, and knows the sentence, phrase and clause that each stands in."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from bank.symbols import GREEK
from grader.written.lexicon import CLAUSE_OPENERS, COMPARATIVES, NEGATORS

_TOKEN = re.compile(
    r"(?P<stop>[\n;•]|(?<![\w/*^×+=])\(?(?:\d{1,2}|[a-h]|[ivx]{1,4})\)(?= ?[^\W\d]{2})"
    r"|[.?!](?!\d))"
    r"|(?P<colon>:)|(?P<pause>[,|&]| - |(?<=[^\W\d]{3}) ?[/+] ?(?=[^\W\d]{3}))"
    r"|(?P<word>\d+(?:\.\d+)?|[α-ω]|[^\W\d_α-ω]+)"
)
_NUMBERING = re.compile(r"(?<![\w./*^×+=])(\d{1,2})\.(?!\d)")
# No item of a list ends in one of these, so a line break after it only wraps the line.
_WRAP = re.compile(r"\b(not|without|of|the|an) *\n(?= *[^\W\d]{2})")
_CONTRACTION = re.compile(r"\b(?:ca|wo)n'?t\b|\bcannot\b|n't\b|\b(?:do|does|did|is|are)nt\b")
_LONGEST_WORD = 40


@dataclass(frozen=True)
class Word:
    """A phrase is one item of a list. A clause is as far as a `not` reaches. A `heading` ends in a colon."""

    text: str
    stem: str
    start: int
    sentence: int
    phrase: int
    clause: int
    heading: bool = False


def tidied(text: str) -> str:
    text = (
        unicodedata.normalize("NFKC", text)
        .lower()
        .replace("’", "'")
        .replace("\r\n", "\n")
        .replace("\r", "\n")
    )
    text = re.sub("[–—−]", "-", text).replace("\t", ", ")
    text = re.sub(r"\b(?:e\.g|i\.e|etc)\b\.?|'s\b|\bnot only\b", " ", _CONTRACTION.sub(" not", text))
    return _unnumbered(_WRAP.sub(r"\1 ", re.sub(r"(?<=\b[^\W\d])\.(?=[^\W\d]\b)", "", text)))


def _unnumbered(text: str) -> str:
    """Drops the numbers of `1. load 2. cost`, but not the one that ends `A four-bar chain has 1.`"""
    leading = {int(found[1]) for found in _NUMBERING.finditer(text) if text[found.end() :][:9].strip()}

    def dropped(found: re.Match[str]) -> str:
        number, before = int(found[1]), text[: found.start()][-9:].rstrip(" ")
        is_in_run = number in leading and not leading.isdisjoint((number - 1, number + 1))
        return ";" if is_in_run or before[-1:] in "\n:;,.(" else found[0]

    return _NUMBERING.sub(dropped, text)


@lru_cache(maxsize=1)
def _stemmer() -> Any:
    import snowballstemmer

    return snowballstemmer.stemmer


@lru_cache(maxsize=20_000)
def stem_of(word: str) -> str:
    if word in NEGATORS:
        return "not"
    # A stemmer keeps state while it works, so threads cannot share one.
    return GREEK.get(word) or COMPARATIVES.get(word) or str(_stemmer()("english").stemWord(word))


def words_of(text: str) -> list[Word]:
    """`text` must be `tidied`."""
    words: list[Word] = []
    sentence = phrase = clause = 0
    for token in _TOKEN.finditer(text):
        word = (token["word"] or "")[:_LONGEST_WORD]
        sentence += bool(token["stop"])
        phrase += not word or word in ("and", "or", "nor", "but", "also")
        clause += not word or word in CLAUSE_OPENERS
        if word:
            heading = text[token.end() : token.end() + 4].lstrip(" *)").startswith(":")
            words.append(Word(word, stem_of(word), token.start(), sentence, phrase, clause, heading))
    return words
