"""Where an answer makes one item of a rubric, and whether it affirms it."""

from dataclasses import dataclass
from enum import IntEnum
from itertools import dropwhile, islice, product

from grader.written.lexicon import (
    ABSENCE,
    AVOIDING,
    DENIALS_AFTER,
    DISMISSALS,
    DOWN,
    FUNCTION_WORDS,
    NEGATORS,
    UP,
)
from grader.written.script import Place, Script
from grader.written.words import Word

_REACH_OF_NOT = 4
_MOST_COMBINATIONS = 64


class Stance(IntEnum):
    AFFIRMED = 0
    UNSURE = 1
    DENIED = 2


@dataclass(frozen=True)
class Item:
    """A rubric item as one paper words it. Where it `is_merit`, `low efficiency` is no `efficiency`."""

    text: str
    words: tuple[Word, ...]
    terms: tuple[tuple[str, ...], ...]
    is_merit: bool

    def says(self, among: frozenset[str]) -> bool:
        return any(word.text in among for word in self.words)


@dataclass(frozen=True)
class Mention:
    place: Place
    stance: Stance


def places_of(script: Script, ways: tuple[str, ...]) -> list[Place]:
    places = sorted({place for way in ways for place in script.places(way)}, key=lambda place: -len(place))
    starts = {min(place) for place in places}
    # With `no | negligible` as one idea, the `not` of `not negligible` is no way to say it.
    return [
        place
        for place in places
        if len(place) > 1
        or script.words[place[0]].text not in NEGATORS
        or starts.isdisjoint((place[0] + 1, place[0] + 2))
    ]


def stance_at(script: Script, item: Item, place: Place, own: Place) -> Stance:
    """`own` holds the words of all the item's terms, since a term such as `no slip` does not deny itself."""
    words = script.words
    first, last = min(place), max(place)

    def others(start: int, stop: int, clause: int) -> list[str]:
        span = range(max(start, 0), min(stop, len(words)))
        return [words[at].text for at in span if words[at].clause == clause and at not in own]

    before = others(first - _REACH_OF_NOT, last, words[first].clause)
    after = others(last + 1, last + 1 + _REACH_OF_NOT, words[last].clause)
    in_terms = {words[at].text for at in own}
    is_negative = not in_terms.isdisjoint(NEGATORS)
    if item.says(NEGATORS | AVOIDING) and in_terms.isdisjoint(NEGATORS | AVOIDING):
        # The term names what is to be avoided, so `no friction` earns the item and `high friction` does not.
        return Stance.DENIED if item.says(DOWN) and _qualified(before, after, UP) else Stance.AFFIRMED
    if NEGATORS.intersection(before) or (DENIALS_AFTER.intersection(after[:2]) and not is_negative):
        return Stance.DENIED
    if item.is_merit and in_terms.isdisjoint(NEGATORS | DOWN) and _qualified(before, after, DOWN):
        return Stance.DENIED
    if any(word in ("not", "never", "no") for word in after[:3]):
        return Stance.DENIED if DISMISSALS.intersection(after) else Stance.UNSURE
    return Stance.AFFIRMED


def _qualified(before: list[str], after: list[str], among: frozenset[str]) -> bool:
    """As in `low efficiency` or `efficiency is low`."""
    content = [word for word in after if word not in FUNCTION_WORDS]
    is_qualified = not among.isdisjoint(before[-1:]) or (len(content) == 1 and content[0] in among)
    return is_qualified and NEGATORS.isdisjoint([*before, *after])


def _stance_on_absence(script: Script, item: Item, own: Place) -> Stance:
    """The item `no projecting parts` needs its `no`, even if its term is only `projecting`."""
    negated = list(dropwhile(lambda word: word.text not in NEGATORS, item.words))
    clauses = {script.words[at].clause for at in own}
    if not negated or any(word.clause in clauses and word.text in ABSENCE for word in script.words):
        return Stance.AFFIRMED
    said = {script.words[at].stem for at in own}
    if said <= {word.stem for word in negated if word.clause == negated[0].clause}:
        return Stance.DENIED
    if said <= {word.stem for word in item.words}:
        return Stance.AFFIRMED
    # Another term may name the thing to be avoided (`protruding`) or its absence (`smooth`).
    return Stance.UNSURE


def mentions_of(script: Script, item: Item) -> list[Mention]:
    """Each place where one sentence holds all the item's ideas. They are sure only within one phrase."""
    ideas = [places_of(script, ways) for ways in item.terms]
    found = []
    for sentence in sorted({script.words[place[0]].sentence for place in ideas[0]}):
        here = [[place for place in idea if script.words[place[0]].sentence == sentence] for idea in ideas]
        for places in islice(product(*here), _MOST_COMBINATIONS):
            own = tuple(at for place in places for at in place)
            stance = max(stance_at(script, item, place, own) for place in places)
            stance = max(stance, _stance_on_absence(script, item, own))
            if len({script.words[place[0]].phrase for place in places}) > 1 or script.is_wrapped(own):
                stance = max(stance, Stance.UNSURE)
            found.append(Mention(own, stance))
    return found


def where_said(script: Script, item: Item, ways: tuple[str, ...], own: Place) -> Place:
    """A place where prose has this idea, other than under a `not`. It is empty if there is none."""
    for place in places_of(script, ways):
        if stance_at(script, item, place, (*place, *own)) is not Stance.DENIED:
            return place
    return ()
