"""The short code that names a practice variant.

Its twelve characters are five for the problem's id, three for the draw, three of fingerprint and a check.
Codes are on paper for good, so nothing here may change; a new form of code would take another length.
"""

import json
import re
import secrets
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bank.drawing import stable_hash
from bank.errors import SplitmarkError
from bank.numbers import tidy
from bank.problem import Problem
from bank.variant import Variant

# With a prime number of characters, the check catches any one wrong character and any two exchanged.
ALPHABET = "23456789ACEFHJKMNPRTVWX"
DRAWS = len(ALPHABET) ** 3
CHANGED = (
    "This problem has changed since the code was printed, so its numbers or answers may differ from "
    "your sheet. Compare the two before you go on."
)
_LENGTH = 12
_LOOKALIKES = str.maketrans("ZSGBUY", "2568VV")
# Mending these leaves the question and its marks as they were, so printed codes stay good.
_NOTES_ON_A_PROBLEM = ("title", "outcome", "level", "explain", "examples", "waive")
_NOTES_ON_A_STEP = ("hint", "explain", "mistakes", "aliases")


@dataclass(frozen=True)
class Exercise:
    """`code` names `variant` as it is today; `changed` says that the code asked for was of an older one."""

    code: str
    variant: Variant
    changed: bool = False


def new_exercise(problem: Problem, seed: int | str | None = None) -> Exercise:
    """The same seed gives the same exercise; no seed, a random one."""
    draw = secrets.randbelow(DRAWS) if seed is None else stable_hash("practice", problem.id, seed)
    return _exercise(problem, _spelt(draw, 3))


def exercise_for(problems: Mapping[str, Problem], code: str) -> Exercise:
    characters = _read(code)
    named = [problems[each] for each in problems if _problem_part(each) == characters[:5]]
    if not named:
        raise SplitmarkError(
            f"No problem here has the code {_grouped(characters)}. If it is one of your instructor's own, "
            "add --bank with their folder of problems; otherwise it may need a newer Splitmark."
        )
    # As the bank grows, two ids may come to share five characters. The fingerprint tells them apart.
    found = [_exercise(problem, characters[5:8]) for problem in named]
    for exercise in found:
        if exercise.code == _grouped(characters):
            return exercise
    if len(found) > 1:
        ids = " or ".join(problem.id for problem in named)
        raise SplitmarkError(f"The code is for {ids}, which has since changed. Give the id for new numbers.")
    return Exercise(found[0].code, found[0].variant, changed=True)


def find_exercise(problems: Mapping[str, Problem], code_or_id: str, seed: str | None = None) -> Exercise:
    """The exercise of this code, or a new one of the problem with this id."""
    is_like_a_code = re.fullmatch(r"[A-Z0-9]{9,15}", _bare(code_or_id)) and (
        re.search(r"\d", code_or_id) or code_or_id.isupper() or len(_bare(code_or_id)) == _LENGTH
    )
    if code_or_id in problems or not is_like_a_code:
        return new_exercise(problems[code_or_id], seed)
    if seed is not None:
        raise SplitmarkError("A code names its own numbers. Leave --seed out, or give a problem's id.")
    return exercise_for(problems, code_or_id)


def _exercise(problem: Problem, draw: str) -> Exercise:
    # An exam's seeds are hexadecimal, so none of them begins like this.
    variant = problem.draw(f"practice:{problem.id}:{draw}")
    body = _problem_part(problem.id) + draw + _fingerprint(variant)
    return Exercise(_grouped(body + _check(body)), variant)


def _problem_part(problem_id: str) -> str:
    return _spelt(stable_hash("problem", unicodedata.normalize("NFC", problem_id)), 5)


def _fingerprint(variant: Variant) -> str:
    source = _without(variant.problem.source, _NOTES_ON_A_PROBLEM)
    source["steps"] = {
        name: _without(step, _NOTES_ON_A_STEP) for name, step in source.get("steps", {}).items()
    }
    # Few enough figures that every machine's arithmetic agrees.
    values = {
        name: value if isinstance(value, str) else f"{round(tidy(value), 9) + 0.0:.6g}"
        for name, value in {**variant.given, **variant.steps}.items()
    }
    return _spelt(stable_hash(json.dumps([source, values], sort_keys=True)), 3)


def _without(entry: Any, keys: tuple[str, ...]) -> Any:
    return {key: entry[key] for key in entry if key not in keys} if isinstance(entry, Mapping) else entry


def _spelt(number: int, length: int) -> str:
    return "".join(ALPHABET[number // len(ALPHABET) ** place % len(ALPHABET)] for place in range(length))


def _check(body: str) -> str:
    return _spelt(sum(place * ALPHABET.index(character) for place, character in enumerate(body, 1)), 1)


def _grouped(characters: str) -> str:
    return "-".join(characters[start : start + 4] for start in range(0, _LENGTH, 4))


def _bare(code: str) -> str:
    return re.sub(r"[\s\-‐-―−.]", "", unicodedata.normalize("NFKC", code)).upper()


def _read(code: str) -> str:
    characters = _bare(code).translate(_LOOKALIKES)
    if len(characters) != _LENGTH:
        cause = f"A code has {_LENGTH} letters and digits, and this has {len(characters)}."
    elif strays := [character for character in characters if character not in ALPHABET]:
        cause = f"A code never holds '{strays[0]}'."
    elif _check(characters[:-1]) != characters[-1]:
        cause = "A character is wrong or out of place."
    else:
        return characters
    raise SplitmarkError(f"'{code[:40]}' is not a practice code. {cause} Compare it with your sheet.")
