"""Reduces a choice in words to its ideas, so that "nose goes up" and "bow rises" come out alike."""

import re

from rapidfuzz.distance import OSA

from grader.answers.characters import plain_text

NOT = "not"
_SYNONYMS = {
    "clockwise": "cw",
    "anticlockwise": "acw ccw counterclockwise",
    "up": "upward upwards rise rises rising raise raises raised raising lift lifts lifted",
    "down": "downward downwards dip dips dipped dipping fall falls falling lowers lowered drop drops "
    "sink sinks depress depresses depressed",
    "bow": "nose fore",
    "stern": "tail aft",
    "left": "port portside leftward leftwards",
    "right": "starboard rightward rightwards",
    "increase": "increases increased increasing",
    "decrease": "decreases decreased decreasing reduce reduces reduced",
    "critical": "critically",
    "tension": "tensile",
    "compression": "compressive",
    "inward": "inwards",
    "outward": "outwards",
    "opposite": "reverse reversed",
    "yes": "",
    "safe": "",
    "stable": "",
    "not safe": "unsafe",
    "not stable": "unstable instable",
    "not balanced": "unbalanced",
    NOT: "no non never cannot cant isnt doesnt dont wont",
}
_IDEAS = {word: idea.split() for idea, words in _SYNONYMS.items() for word in words.split()}
KNOWN_WORDS = {*_IDEAS, *(idea for idea in _SYNONYMS if " " not in idea)}
_FILLERS = (
    "the an it its is are be will would does do goes go going moves move turns turn rotates rotate tends "
    "to towards toward in of and so hence therefore ans answer direction sense side design ship"
)
_FILLER = frozenset(_FILLERS.split())
# These say nothing either, unless a choice itself has them.
_ASIDES = "a there on as with type mechanism gyroscopic diametrically aeroplane airplane aircraft"
_ASIDE = frozenset(_ASIDES.split())
# A dash beside a word is a hyphen. Any other is a minus sign, and counts.
_HYPHEN = re.compile(r"(?<=[a-z]{3})-(?!\d)|(?<=\w) ?- ?(?=[a-z]{3})|(?<=[a-z]{3}) - ")
_WORD = re.compile(r"\d*\.\d+|\d+|[^\W\d_]+|[-+*/^<>=]|[^\w\s!-~°·।]")
_OPPOSING_PREFIXES = ("anti", "counter", "un")
_SHORTEST_WITH_ONE_SLIP = 5
_SHORTEST_WITH_TWO_SLIPS = 9


def words_of(text: str) -> list[str]:
    """The words, numbers and mathematical signs in `text`, in lower case."""
    plain = plain_text(text).casefold().replace("'", "").replace("!=", "≠")
    plain = plain.replace("statically determinate", "determinate")
    return _WORD.findall(_HYPHEN.sub(" ", plain))


def ideas_of(words: list[str], vocabulary: frozenset[str]) -> list[str]:
    """`words` rejoined, respelt, freed of filler and each replaced by the first of its synonyms."""
    known = KNOWN_WORDS | vocabulary
    ideas: list[str] = []
    position = 0
    while position < len(words):
        runs = ((length, "".join(words[position : position + length])) for length in (3, 2))
        length, word = next(
            ((length, run) for length, run in runs if run in known and run.isalpha()), (1, words[position])
        )
        if word in _OPPOSING_PREFIXES:
            length, word = 2, "".join(words[position : position + 2])
        position += length
        if word not in _FILLER and (word not in _ASIDE or word in vocabulary):
            word = word if word in known else _respelt(word, known)
            ideas += _IDEAS.get(word, [word])
    return ideas


def _respelt(word: str, known: set[str]) -> str:
    """The one known word that `word` is a slip for. A slip never adds or changes a word's beginning."""
    slips = {candidate: OSA.distance(word, candidate, score_cutoff=2) for candidate in known}
    fewest = min(slips.values())
    nearest = [candidate for candidate, count in slips.items() if count == fewest]
    if len({tuple(_IDEAS.get(one, [one])) for one in nearest}) != 1 or not word.isalpha():
        return word
    alike = (one for one in nearest if one[0] == word[0] and not word.endswith(one))
    return min((one for one in alike if fewest <= _allowance(word, one)), default=word)


def _allowance(word: str, candidate: str) -> int:
    if len(candidate) >= _SHORTEST_WITH_TWO_SLIPS and word[:4] == candidate[:4]:
        return 2
    is_swap = len(word) > 3 and sorted(word) == sorted(candidate)
    return int(min(len(word) + 1, len(candidate)) >= _SHORTEST_WITH_ONE_SLIP or is_swap)
