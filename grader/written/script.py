"""A student's written answer, and where a key term stands in it."""

import re
from collections import defaultdict
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import lru_cache

from bank.plain import plain_formula
from bank.symbols import GREEK
from grader.written.lexicon import DOWN, NEGATORS, SKIPPED_IN_TERMS, UP
from grader.written.likeness import is_slip_for
from grader.written.words import Word, stem_of, tidied, words_of

MOST_WORDS_BETWEEN = 3
_MOST_PLACES = 40
_SHORTEST_COPIED_RUN = 4
_PASTED_SHARE = 0.85
_FORMULA = re.compile(r"[+=/^*²³√]")
_GREEK_NAME = re.compile("|".join(sorted(filter(str.islower, GREEK), key=len, reverse=True)))
_NAME_OF = {letter: name for name, letter in GREEK.items()}

# The positions of the words that spell one term.
Place = tuple[int, ...]


@dataclass(frozen=True)
class KeyTerm:
    words: tuple[Word, ...]
    formula: re.Pattern[str] | None


@lru_cache(maxsize=8192)
def key_term(way: str) -> KeyTerm:
    text = tidied(plain_formula(way.replace("$", "")) if "\\" in way else way)
    words = words_of(text)
    kept = tuple(word for word in words if word.text not in SKIPPED_IN_TERMS) or tuple(words)
    if not _FORMULA.search(way):
        return KeyTerm(kept, None)
    marks = re.sub(r"[\s()*^_]", "", _GREEK_NAME.sub(lambda name: GREEK[name[0]], text))
    spelt = [f"(?:{mark}|{_NAME_OF[mark]})" if mark in _NAME_OF else re.escape(mark) for mark in marks]
    return KeyTerm(kept, re.compile(r"[ ()*^_·×]{0,4}".join(spelt)))


class Script:
    """`known` holds the stems of the problem's own words: one of those is never a slip for another."""

    def __init__(self, typed: str, question: list[Word], known: frozenset[str]) -> None:
        self.text = tidied(typed)
        self.words = words_of(self.text)
        self.known = known
        self.pasted = self._pasted(question)
        self._by_text: dict[str, list[int]] = defaultdict(list)
        self._by_stem: dict[str, list[int]] = defaultdict(list)
        for at, word in enumerate(self.words):
            if at not in self.pasted:
                self._by_stem[word.stem].append(at)
                if word.stem not in known:
                    self._by_text[word.text].append(at)

    def _pasted(self, question: list[Word]) -> frozenset[int]:
        """The words that only repeat the question, if nearly all of it is here."""
        asked, typed = [word.text for word in question], [word.text for word in self.words]
        if len(set(asked) & set(typed)) < _PASTED_SHARE * len(set(asked)):
            return frozenset()
        blocks = SequenceMatcher(None, asked, typed, autojunk=False).get_matching_blocks()
        runs = [block for block in blocks if block.size >= min(_SHORTEST_COPIED_RUN, len(asked))]
        copied = frozenset(at for run in runs for at in range(run.b, run.b + run.size))
        return copied if len(copied) >= _PASTED_SHARE * len(asked) else frozenset()

    def positions(self, wanted: Word) -> list[int]:
        slips = [
            at
            for text, places in self._by_text.items()
            if text[0] == wanted.text[0]
            and (
                is_slip_for(text, wanted.text)
                or is_slip_for(text.removesuffix("s"), wanted.text.removesuffix("s"))
            )
            for at in places
        ]
        return sorted({*self._by_stem.get(wanted.stem, ()), *slips})[:_MOST_PLACES]

    def places(self, way: str) -> list[Place]:
        term = key_term(way)
        if term.formula:
            return self._formula_places(term.formula)
        if not term.words:
            return []
        places: list[Place] = [(at,) for at in self.positions(term.words[0])]
        for word in term.words[1:]:
            following = self.positions(word) if places else []
            places = [(*place, at) for place in places for at in following if self._continues(place, at)]
            del places[_MOST_PLACES:]
        return places or self._respaced(term)

    def is_wrapped(self, place: Place) -> bool:
        """A term that runs over a line break may instead be the end of one item and the start of the next."""
        return self.words[min(place)].sentence != self.words[max(place)].sentence

    def quoted(self, place: Place) -> str:
        """The student's own words at this place."""
        first, last = self.words[min(place)], self.words[max(place)]
        return " ".join(self.text[first.start : last.start + len(last.text)].split())

    def _continues(self, place: Place, at: int) -> bool:
        """`high cost` is in `high first cost` and `cost is high`, but not in `high speed, low cost`."""
        last = place[-1]
        if at == last + 1:
            word, previous = self.words[at], self.words[last]
            gap = self.text[previous.start + len(previous.text) : word.start]
            return (
                word.phrase == previous.phrase or word.text in ("and", "or", "nor") or gap.strip(" ") == "\n"
            )
        between = self.words[min(at, last) + 1 : max(at, last)]
        turned = at < last
        return (
            at not in place
            and self.words[at].phrase == self.words[last].phrase
            and len(between) <= MOST_WORDS_BETWEEN
            and not (turned and (len(place) > 1 or self.words[last].text in NEGATORS))
            and not any(word.text in UP or word.text in DOWN for word in between)
        )

    def _respaced(self, term: KeyTerm) -> list[Place]:
        """`life span` for `lifespan`, and `flywheel` for `fly wheel`."""
        joined = "".join(word.text for word in term.words)
        if len(term.words) > 1:
            return [(at,) for at in self._by_stem.get(stem_of(joined), ())]
        return [
            (at, at + 1)
            for at, (first, second) in enumerate(zip(self.words, self.words[1:], strict=False))
            if joined.startswith(first.text)
            and len(first.text) > 2
            and first.phrase == second.phrase
            and at not in self.pasted
            and stem_of(first.text + second.text) == term.words[0].stem
        ]

    def _formula_places(self, pattern: re.Pattern[str]) -> list[Place]:
        places = [
            tuple(
                at
                for at, word in enumerate(self.words)
                if found.start() - len(word.text) < word.start < found.end()
            )
            for found in list(pattern.finditer(self.text))[:_MOST_PLACES]
        ]
        return [place for place in places if place and self.pasted.isdisjoint(place)]
