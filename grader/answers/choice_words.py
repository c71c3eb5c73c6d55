"""Reduces a choice in words to its ideas, so that "nose goes up" and "bow rises" come out alike."""

import re

from rapidfuzz.distance import OSA

from grader.answers.characters import plain_text

NOT = "not"
_SYNONYMS = {
    "clockwise": "cw",
    "anticlockwise": "acw ccw counterclockwise",
    "up": "upward upwards rise rises rising raise raises raised raising lift lifts lifted",
    "down": "downward downwards dip dips dipped dipping fall falls falling lowers lowered drop drops sink sinks "
    "depress depresses depressed",
    "bow": "nose fore",
    "stern": "tail aft",
    "left": "port portside leftward leftwards",
    "right": "starboard rightward rightwards",
    "increase": "increases increased increasing",
    "decrease": "decreases decreased decreasing reduce reduces reduced",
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
_KNOWN = {*_IDEAS, *(idea for idea in _SYNONYMS if " " not in idea)}
_FILLERS = (
    "the an it its is are be will would does do goes go going moves move turns turn rotates rotate tends "
    "to towards toward in of and so hence therefore ans answer direction sense side design ship"
)
FILLER = frozenset(_FILLERS.split())
_WORD = re.compile(r"(?<![\w)])-(?= ?\d|ve\b)|\d*\.\d+|\d+|[^\W\d_]+|[+*/^<>=≤≥≠√%]|[^\w\s!-~°·।]")
_SHORTEST_WITH_ONE_SLIP = 5
_SHORTEST_WITH_TWO_SLIPS = 9


def words_of(text: str) -> list[str]:
    """The words, numbers and mathematical signs in `text`, in lower case."""
    return _WORD.findall(plain_text(text).casefold().replace("'", "").replace("!=", "≠"))


def ideas_of(words: list[str], vocabulary: frozenset[str]) -> list[str]:
    """`words` rejoined, respelt, freed of filler and each replaced by the first of its synonyms."""
    known = _KNOWN | vocabulary
    ideas: list[str] = []
    position = 0
    while position < len(words):
        runs = ((length, "".join(words[position : position + length])) for length in (3, 2))
        length, word = next(
            ((length, run) for length, run in runs if run in known and run.isalpha()), (1, words[position])
        )
        position += length
        if word not in FILLER and (word != "a" or word in vocabulary):
            word = word if word in known else _respelt(word, known)
            ideas += _IDEAS.get(word, [word])
    return ideas


def _respelt(word: str, known: set[str]) -> str:
    """The one known word that `word` is a slip for. A slip never adds or changes a word's beginning."""
    slips = {
        candidate: OSA.distance(word, candidate, score_cutoff=2)
        for candidate in known
        if candidate[0] == word[0] and not word.endswith(candidate) and word.isalpha()
    }
    near = {candidate: count for candidate, count in slips.items() if count <= _allowance(word, candidate)}
    nearest = [candidate for candidate, count in near.items() if count == min(near.values())]
    return nearest[0] if len({tuple(_IDEAS.get(one, [one])) for one in nearest}) == 1 else word


def _allowance(word: str, candidate: str) -> int:
    if len(candidate) >= _SHORTEST_WITH_TWO_SLIPS and word[:4] == candidate[:4]:
        return 2
    is_swap = len(word) > 3 and sorted(word) == sorted(candidate)
    return int(min(len(word) + 1, len(candidate)) >= _SHORTEST_WITH_ONE_SLIP or is_swap)
