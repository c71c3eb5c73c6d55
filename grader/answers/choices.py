"""Reads an answer that is one of a few: a choice in words, or the option of a multiple-choice question."""

import re
from collections.abc import Sequence
from functools import lru_cache

from grader.answers.characters import plain_text, quoted, refuse_if_longer
from grader.answers.choice_words import KNOWN_WORDS, NOT, ideas_of, words_of
from grader.answers.errors import UnreadableAnswer
from grader.answers.limits import LONGEST_CHOICE

_LETTER = re.compile(
    r"'?(?:(?:the )?(?:correct )?(?:ans(?:wer)?|opt(?:ion)?|choice)(?: is)?[ .:=-]*){0,2}"
    r"[(\[]? ?([a-z])(?: ?[)\].:,-]+ ?| |$)(.*)",
    re.IGNORECASE | re.ASCII,
)
_NO_THEN_MORE = re.compile(r"no ?[,.;:!]", re.IGNORECASE)
_IDLE_SPACE = re.compile(r"(?<!\d) | (?!\d)")
_SHORT_FORMS = {"y": "yes", "n": "no", **dict.fromkeys(("none", "nil", "zero", "nothing"), "no effect")}
_SHORTEST_TELLING_WORD = 3
_ENDS = ("bow", "stern")
_WAYS = ("up", "down")


def read_choice(typed: str, choices: Sequence[str], label: str = "") -> str:
    """The one of `choices` that `typed` means. Raises `UnreadableAnswer` unless there is exactly one.

    The answer may repeat words of the box's `label`, as in "the sleeve is safe".
    """
    if typed in choices:
        return typed
    refuse_if_longer(typed, LONGEST_CHOICE)
    meant = _meant(typed, tuple(choices)) or _meant(typed, tuple(choices), label)
    if len(meant) != 1:
        raise UnreadableAnswer(f"{quoted(typed.strip())} is not clearly one of: {'; '.join(choices)}.")
    return choices[meant[0]]


def read_option(typed: str, options: Sequence[str]) -> int:
    """The index of the option that `typed` names by its letter, its text or both."""
    if typed not in options:
        refuse_if_longer(typed, LONGEST_CHOICE)
    printed = tuple(options)
    verbatim = _verbatim(typed, printed)
    letter = _LETTER.fullmatch(plain_text(typed))
    index = ord(letter[1].lower()) - ord("a") if letter else len(options)
    if not letter or index >= len(options):
        meant = _meant(typed, printed)
    elif not letter[2]:
        # A letter that is also another option's whole text could be either.
        meant = tuple({index, *verbatim})
    elif verbatim:
        meant = verbatim
    else:
        meant = (index,) if index in _meant(letter[2], printed) else ()
    if len(meant) != 1:
        raise UnreadableAnswer(f"{quoted(typed.strip())} does not name exactly one of the options.")
    return meant[0]


def _verbatim(typed: str, choices: tuple[str, ...]) -> tuple[int, ...]:
    """The choices that differ from `typed` least: in spacing, then letter case, then punctuation."""
    for form in (_unspaced, lambda text: _unspaced(text).casefold(), _unpunctuated):
        wanted = form(typed)
        found = tuple(index for index, choice in enumerate(choices) if wanted and form(choice) == wanted)
        if found:
            return found
    return ()


def _unspaced(text: str) -> str:
    return _IDLE_SPACE.sub("", plain_text(text))


def _unpunctuated(text: str) -> str:
    return _IDLE_SPACE.sub("", " ".join(words_of(text)))


@lru_cache(maxsize=4096)
def _meant(typed: str, choices: tuple[str, ...], label: str = "") -> tuple[int, ...]:
    if verbatim := _verbatim(typed, choices) or _verbatim(
        _SHORT_FORMS.get(typed.lower().strip(" ."), ""), choices
    ):
        return verbatim
    if _NO_THEN_MORE.match(typed.strip()) and len(words_of(typed)) > 1:
        # In "No, it is safe" the first word negates nothing that follows.
        return ()
    vocabulary = frozenset(word for choice in choices for word in words_of(choice))
    said = ideas_of(words_of(typed), vocabulary)
    offered = [ideas_of(words_of(choice), vocabulary) for choice in choices]
    repeated = set(ideas_of(words_of(label), vocabulary)).difference([NOT], *offered)
    said = [idea for idea in said if idea not in repeated]
    if same := tuple(index for index, ideas in enumerate(offered) if said and ideas == said):
        return same
    if pitch := _pitch(said):
        return tuple(index for index, ideas in enumerate(offered) if _pitch(ideas) == pitch)
    if not _can_identify(said, offered):
        return ()
    return tuple(index for index, ideas in enumerate(offered) if _is_part(said, ideas))


def _can_identify(said: list[str], offered: list[list[str]]) -> bool:
    """False for a bare subject or negation, an option's number, and "damped" beside "overdamped"."""
    if set(said) <= {NOT, *_ENDS} or said in ([str(place + 1)] for place in range(len(offered))):
        return False
    ending = "".join(said)
    is_an_ending = any(idea != ending and idea.endswith(ending) for ideas in offered for idea in ideas)
    return ending in KNOWN_WORDS or not (ending.isalpha() and is_an_ending)


def _pitch(ideas: list[str]) -> str | None:
    """Which way the bow goes, if `ideas` say that and no more. A stern that dips is a bow that rises."""
    ends = [idea for idea in ideas if idea in _ENDS]
    ways = [idea for idea in ideas if idea in _WAYS]
    if len(ends) != len(ways) or len(ends) + len(ways) != len(ideas):
        return None
    told = {_WAYS[_ENDS.index(end) ^ _WAYS.index(way)] for end, way in zip(ends, ways, strict=True)}
    return told.pop() if len(told) == 1 else None


def _is_part(said: list[str], ideas: list[str]) -> bool:
    """Whether `said` is some of `ideas`, in their order, with no negation lost and no formula cut."""
    signs = [[idea for idea in side if not idea.isalpha()] for side in (said, ideas)]
    if signs[0] != signs[1] and (signs[0] or max(map(len, said)) < _SHORTEST_TELLING_WORD):
        return False
    remaining = iter(ideas)
    return said.count(NOT) == ideas.count(NOT) and all(idea in remaining for idea in said)
