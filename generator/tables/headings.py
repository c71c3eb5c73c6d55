"""The usual wordings of the roll and name columns, shared by rosters and class tables."""

import re
import unicodedata
from enum import IntEnum
from functools import lru_cache

HEADER_SEARCH_ROWS = 50

_NUMBER = "(?:no|nos|num|number|numbers|nr|id|code)"
_OWNER = (
    "(?:please|enter|type|whatis|your|the|students?|candidates?|class|college|board|univ|university|exam"
    "|examination|sctevt|permanent)*"
)
_OF_OWNER = "(?:of(?:the)?(?:students?|candidates?))?"
_REGISTER = (
    "(?:reg|regd|regn|register|registration|enroll?(?:ment)?|hallticket|ht|seat|index|admission|admn?"
    "|matric|matriculation|scholar|usn|prn|pin|urn|sid|uid)"
)


class RollWording(IntEnum):
    """How surely a heading names the roll column; a higher one wins."""

    NONE = 0
    ID = 1  # also the response counter of Microsoft Forms
    MENTION = 2
    REGISTER = 3
    ROLL = 4


_WORDINGS = {
    RollWording.ROLL: rf"{_OWNER}(?:roll{_NUMBER}?|rno){_OF_OWNER}|रोल(?:नंबर|नम्बर|नं)?|अनुक्रमांक",
    RollWording.REGISTER: (
        rf"{_OWNER}(?:{_REGISTER}{_NUMBER}?|(?:student|candidate|exam)(?:id)?{_NUMBER}|id{_NUMBER}){_OF_OWNER}"
    ),
    RollWording.MENTION: rf".*(?:roll|{_REGISTER})(?:no|number).*",
    RollWording.ID: "id",
}
_NAME_PARTS = {
    "whole": (
        rf"{_OWNER}(?:full)?names?{_OF_OWNER}(?:in(?:full|(?:block|capital)letters))?|students?|candidate|नाम"
    ),
    "first": rf"{_OWNER}(?:first|given|fore)names?|first",
    "middle": rf"{_OWNER}middlenames?|middle",
    "last": rf"{_OWNER}(?:last|family|sur)name|last",
}


def squeezed(heading: str) -> str:
    """Lower case, without brackets, spaces or punctuation: `Roll No. (in full)` gives `rollno`."""
    text = unicodedata.normalize("NFKC", heading[:300]).casefold()
    text = re.sub(r"\(.*?\)|\[.*?\]", "", text)
    return "".join(c for c in text if unicodedata.category(c)[0] in "LMN")


@lru_cache(maxsize=4096)
def roll_wording(heading: str) -> RollWording:
    text = squeezed(heading)
    if re.match("points|feedback", text) or re.search(r"(?i)\[(score|feedback)\]$", heading):
        return RollWording.NONE
    return next((rank for rank, words in _WORDINGS.items() if re.fullmatch(words, text)), RollWording.NONE)


@lru_cache(maxsize=4096)
def name_part(heading: str) -> str:
    """`whole`, `first`, `middle` or `last` for a heading over the student's own name; else nothing."""
    text = squeezed(heading)
    return next((part for part, words in _NAME_PARTS.items() if re.fullmatch(words, text)), "")
