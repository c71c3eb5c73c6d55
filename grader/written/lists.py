"""Gives the phrases of an answer to the items of a route's lists. One phrase earns one item."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from grader.written.lexicon import FUNCTION_WORDS
from grader.written.mentions import Mention, Stance, mentions_of
from grader.written.rubric import Point
from grader.written.script import Script

# The number of a point on its route, and of an item in that point.
ItemKey = tuple[int, int]
_SHORTEST_BARE_LIST = 3


@dataclass(frozen=True)
class Claim:
    """A phrase that could earn an item."""

    item: ItemKey
    phrase: tuple[int, int]
    mention: Mention


def claims_of(script: Script, points: Sequence[Point]) -> list[Claim]:
    mentions = [
        ((number, at), mention)
        for number, point in enumerate(points)
        if point.is_list and not point.is_figure
        for at, item in enumerate(point.items)
        if item.terms
        for mention in mentions_of(script, item)
    ]
    # `pair` is not a mention of its own where it is part of `rolling pair`.
    spans = {
        frozenset(mention.place): key
        for key, mention in mentions
        if len(mention.place) > 1 and not script.is_wrapped(mention.place)
    }
    mentions = [
        (key, mention)
        for key, mention in mentions
        if not any(
            other != key and frozenset(mention.place) < span and _is_unbroken(span)
            for span, other in spans.items()
        )
    ]
    bare = _bare_lists(script, [mention for _, mention in mentions])
    sections = _sections(script, points)
    claims = []
    for key, mention in mentions:
        if sections[mention.place[0]] not in (None, key[0]):
            mention = Mention(mention.place, Stance.DENIED)
        for phrase in dict.fromkeys(script.words[at].phrase for at in mention.place):
            claims.append(Claim(key, (phrase, min(mention.place) if phrase in bare else -1), mention))
    return claims


def _is_unbroken(span: frozenset[int]) -> bool:
    return max(span) - min(span) < len(span)


def _bare_lists(script: Script, mentions: list[Mention]) -> set[int]:
    """Phrases such as `load material cost size`, which are a list typed without its commas."""
    covered = {at for mention in mentions for at in mention.place}
    starts: dict[int, set[int]] = defaultdict(set)
    for mention in mentions:
        starts[script.words[mention.place[0]].phrase].add(min(mention.place))
    joined = {
        word.phrase
        for at, word in enumerate(script.words)
        if at not in covered and word.text in FUNCTION_WORDS and word.text not in ("and", "or")
    }
    return {phrase for phrase, terms in starts.items() if len(terms) >= _SHORTEST_BARE_LIST} - joined


def _sections(script: Script, points: Sequence[Point]) -> list[int | None]:
    """For each word, the list under whose heading the student put it, as in `Disadvantages: ...`."""
    owners: dict[str, set[int]] = defaultdict(set)
    for number, point in enumerate(points):
        for stem in point.heading if point.is_list else ():
            owners[stem].add(number)
    sections: list[int | None] = []
    section = None
    for at, word in enumerate(script.words):
        is_alone = all(
            other.sentence != word.sentence
            for other in (*script.words[max(at - 1, 0) : at], *script.words[at + 1 : at + 2])
        )
        if word.text not in FUNCTION_WORDS and (len(owners.get(word.stem, ())) == 1 or word.heading):
            named = owners.get(word.stem, set())
            section = min(named) if len(named) == 1 and (word.heading or is_alone) else None
        sections.append(section)
    return sections


def allotted(claims: Sequence[Claim], points: Sequence[Point], worst: Stance) -> dict[ItemKey, Claim]:
    """The most valuable set of items that can each have a phrase, by augmenting paths."""
    options: dict[ItemKey, list[Claim]] = defaultdict(list)
    for claim in sorted(claims, key=lambda claim: claim.mention.stance):
        if claim.mention.stance <= worst:
            options[claim.item].append(claim)
    holders: dict[tuple[int, int], Claim] = {}

    def seat(item: ItemKey, seen: set[tuple[int, int]]) -> bool:
        for claim in options[item]:
            if claim.phrase not in seen:
                seen.add(claim.phrase)
                if claim.phrase not in holders or seat(holders[claim.phrase].item, seen):
                    holders[claim.phrase] = claim
                    return True
        return False

    def rank(item: ItemKey) -> tuple[float, int]:
        point = points[item[0]]
        return -point.marks / point.wanted, len({claim.phrase for claim in options[item]} & contested)

    points_of: dict[tuple[int, int], set[int]] = defaultdict(set)
    for claim in claims:
        points_of[claim.phrase].add(claim.item[0])
    contested = {phrase for phrase, numbers in points_of.items() if len(numbers) > 1}
    earned: dict[int, int] = defaultdict(int)
    for item in sorted(options, key=rank):
        if earned[item[0]] < points[item[0]].wanted:
            earned[item[0]] += seat(item, set())
    return {claim.item: claim for claim in holders.values()}
