"""A problem's rubric in the words of one student's paper."""

import re
from dataclasses import dataclass
from functools import lru_cache

from bank.plain import plain_prose
from bank.problem import RubricItem, RubricPoint
from bank.prose import Prose
from bank.variant import Variant
from grader.written.lexicon import COMPARING, UP
from grader.written.mentions import Item
from grader.written.words import Word, tidied, words_of

_DRAWN = re.compile(r"(fig(ure)?|diagram|sketch|drawing|graph)(e?s)?\b", re.IGNORECASE)


@dataclass(frozen=True)
class Point:
    text: str
    items: tuple[Item, ...]
    wanted: int
    is_list: bool
    is_figure: bool
    marks: float
    heading: frozenset[str]


@dataclass(frozen=True)
class Rubric:
    """`known` holds the stem of every word of the problem."""

    question: tuple[Word, ...]
    routes: tuple[tuple[Point, ...], ...]
    known: frozenset[str]


@lru_cache(maxsize=4096)
def _read(markdown: str) -> tuple[str, tuple[Word, ...]]:
    text = plain_prose(markdown)
    return text, tuple(words_of(tidied(text)))


def rubric_of(variant: Variant) -> Rubric:
    problem = variant.problem

    def read(prose: Prose) -> tuple[str, tuple[Word, ...]]:
        return _read(variant.render(prose))

    question = read(problem.question)[1]
    compares = any(word.text in COMPARING for word in question)

    def item(source: RubricItem) -> Item:
        text, words = read(source.text)
        return Item(text, words, source.terms, compares or any(word.text in UP for word in words))

    def point(source: RubricPoint) -> Point:
        items = tuple(map(item, source.items))
        heading, heading_words = read(source.heading)
        text = items[0].text
        if source.is_list:
            listed = "; ".join(each.text for each in items)
            text = (
                f"{heading}, any {source.wanted} of: {listed}"
                if heading
                else f"Any {source.wanted} of: {listed}"
            )
        is_figure = bool(_DRAWN.match(source.part) or (not items[0].terms and _DRAWN.match(text)))
        stems = frozenset(word.stem for word in heading_words)
        return Point(text, items, source.wanted, source.is_list, is_figure, source.marks, stems)

    routes = tuple(
        tuple(point(source) for source in problem.rubric if source.route == route)
        for route in sorted({source.route for source in problem.rubric})
    )
    ways = [way for source in problem.rubric for each in source.items for idea in each.terms for way in idea]
    own = [word for route in routes for each in route for entry in each.items for word in entry.words]
    spoken = (*question, *read(problem.answer)[1], *own, *_read(", ".join(ways))[1])
    return Rubric(question, routes, frozenset(word.stem for word in spoken))
