"""Whether a typed word is a key word, allowing for its ending and for a slip of spelling."""

from functools import lru_cache

from rapidfuzz.distance import OSA

from grader.written.lexicon import DOWN, OPPOSED_STARTS, UP

SHORTEST_BLURRED = 5
TWO_SLIPS_FROM = 8
_VOWELS = frozenset("aeiouy")


@lru_cache(maxsize=50_000)
def is_slip_for(typed: str, wanted: str) -> bool:
    shorter = min(len(typed), len(wanted))
    if shorter < SHORTEST_BLURRED or typed[0] != wanted[0] or not (typed + wanted).isalpha():
        return False
    if (
        {typed, wanted} & (UP | DOWN)
        or typed.endswith("less") != wanted.endswith("less")
        or _opposed(typed, wanted)
    ):
        return False
    if shorter < TWO_SLIPS_FROM - 1 and len(typed) == len(wanted):
        # One other consonant in a short word usually makes another word: shape and share, force and forge.
        changed = [{mine, theirs} for mine, theirs in zip(typed, wanted, strict=True) if mine != theirs]
        if len(changed) == 1 and not (changed[0] <= _VOWELS or changed[0] <= set("csz")):
            return False
    allowed = 2 if shorter >= TWO_SLIPS_FROM else 1
    return OSA.distance(typed, wanted, score_cutoff=allowed) <= allowed


def _opposed(typed: str, wanted: str) -> bool:
    def rests(word: str) -> set[str]:
        return {word, *(word.removeprefix(start) for start in OPPOSED_STARTS)}

    return typed != wanted and bool(rests(typed) & rests(wanted))
