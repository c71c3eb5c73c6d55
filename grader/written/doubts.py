"""Reasons why marks found by key terms should wait for a person."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence

from grader.written.lexicon import FUNCTION_WORDS, PADDING
from grader.written.lists import Claim, ItemKey
from grader.written.mentions import Stance
from grader.written.rubric import Point, Rubric
from grader.written.script import Script, key_term

_GIVING_UP = {
    "do not know",
    "i do not know",
    "not know",
    "i not know",
    "no idea",
    "nil",
    "na",
    "n a",
    "not attempted",
}
_LONGEST_QUOTE = 40
_SPARE_TERMS = 2
_SHORTEST_STATEMENT = 4
_SHORTEST_WORD_SALAD = 8


def gives_up(script: Script) -> bool:
    return " ".join(word.text for word in script.words) in _GIVING_UP or not script.text.strip(" -?.\n")


def is_stuffed(script: Script, claims: Sequence[Claim], points: Sequence[Point]) -> bool:
    """Key words run together, heaps of synonyms, lone words for whole statements, or a list of guesses."""
    wanted = sum(point.wanted for point in points)
    phrases: dict[int, list[str]] = defaultdict(list)
    for word in script.words:
        phrases[word.phrase].append(word.text)
    in_phrase = Counter(phrase for phrase, _ in {claim.phrase for claim in claims})
    if max(in_phrase.values(), default=0) > wanted + _SPARE_TERMS:
        return True
    if any(
        len(words) >= max(_SHORTEST_WORD_SALAD, 2 * wanted + 1) and FUNCTION_WORDS.isdisjoint(words)
        for words in phrases.values()
    ):
        return True
    lone = [claim for claim in claims if len(phrases[claim.phrase[0]]) <= len(claim.mention.place)]
    if len({claim.phrase for claim in lone}) - len({claim.item for claim in lone}) > wanted + _SPARE_TERMS:
        return True
    if claims and all(
        len(phrases[claim.phrase[0]]) == 1
        and len(points[claim.item[0]].items[claim.item[1]].words) >= _SHORTEST_STATEMENT
        for claim in claims
    ):
        return True
    guesses = [
        words
        for phrase, words in phrases.items()
        if phrase not in in_phrase and 0 < sum(word not in PADDING for word in words) <= 2
    ]
    return bool(claims) and len(guesses) > max(len(in_phrase), wanted + _SPARE_TERMS)


def not_understood(
    script: Script,
    rubric: Rubric,
    points: Sequence[Point],
    claims: Sequence[Claim],
    earned: Mapping[ItemKey, Claim],
) -> str:
    """A phrase that may hold something which the rubric's terms miss, or nothing if there is none."""
    filled = Counter(number for number, _ in earned)
    explained: dict[int, set[str]] = defaultdict(set)
    covered: set[int] = set()
    for claim in claims:
        point = points[claim.item[0]]
        is_counted = claim.item in earned or filled[claim.item[0]] == point.wanted
        if claim.mention.stance is Stance.AFFIRMED and is_counted:
            item = point.items[claim.item[1]]
            covered.update(claim.mention.place)
            explained[claim.phrase[0]].update(
                (word.stem for word in item.words),
                (word.stem for idea in item.terms for way in idea for word in key_term(way).words),
            )
    unearned = {at for claim in claims for at in claim.mention.place} - covered
    asked = {word.stem for word in rubric.question}.union(*(point.heading for point in points))
    headings = {word.phrase for word in script.words if word.heading}
    # A phrase that has earned nothing yet is the likelier to deserve a mark.
    for at, word in sorted(enumerate(script.words), key=lambda each: each[1].phrase in explained):
        is_context = word.stem in asked and (word.phrase in explained or word.phrase in headings)
        if at in unearned or not (
            at in covered or word.text in PADDING or is_context or word.stem in explained.get(word.phrase, ())
        ):
            phrase = " ".join(other.text for other in script.words if other.phrase == word.phrase)
            phrase = phrase.removeprefix("and ")
            return phrase if len(phrase) <= _LONGEST_QUOTE else f"{phrase[:_LONGEST_QUOTE]}…"
    return ""
