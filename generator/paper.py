"""What one student was given."""

from collections.abc import Mapping
from dataclasses import dataclass

from bank.variant import Variant


@dataclass(frozen=True, kw_only=True)
class Paper:
    """`stem` names the student's files, and `set_name` is a letter where the class shares a few sets."""

    roll: str
    name: str
    stem: str
    set_name: str = ""
    questions: Mapping[str, Variant]
