"""The shape of an exam once its blueprint is settled: headings, groups and a place for each question."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

_COUNTS = "none one two three four five six seven eight nine ten eleven twelve"


@dataclass(frozen=True, kw_only=True)
class Place:
    """One question. `label` names its boxes (`2a`) and `numerals` are its parts as printed (`2.`, `(a)`).

    `problems` holds one id, or several where each student gets a pick of their own.
    """

    label: str
    numerals: tuple[str, ...]
    marks: float
    problems: tuple[str, ...]
    heading: str = ""

    @property
    def printed_label(self) -> str:
        """Such as `2 (a)` or `I (1)`, which without brackets would read as eleven."""
        first, *rest = (numeral.strip(".()") for numeral in self.numerals)
        return " ".join([first, *(f"({numeral})" for numeral in rest)])


@dataclass(frozen=True, kw_only=True)
class Group:
    """Questions of which the best `answer` count. With no `numeral`, they carry on their parent's numbers."""

    numeral: str = ""
    heading: str = ""
    text: str = ""
    answer: int
    children: tuple["Group | Place", ...]

    @property
    def marks(self) -> float:
        return sum(child.marks for child in self.children[: self.answer])

    @property
    def has_choice(self) -> bool:
        return self.answer < len(self.children)

    @property
    def is_either_or(self) -> bool:
        return (self.answer, len(self.children)) == (1, 2)

    @property
    def rule(self) -> str:
        """Such as `any six`."""
        words = _COUNTS.split()
        return (
            f"any {words[self.answer] if self.answer < len(words) else self.answer}"
            if self.has_choice
            else "all"
        )

    def places(self) -> Iterator[Place]:
        for child in self.children:
            yield from child.places() if isinstance(child, Group) else [child]


@dataclass(frozen=True, kw_only=True)
class Plan:
    title: str
    institution: str = ""
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: tuple[str, ...] = ()
    demands_working: bool = False
    root: Group

    @property
    def marks(self) -> float:
        return self.root.marks

    @cached_property
    def places(self) -> dict[str, Place]:
        return {place.label: place for place in self.root.places()}

    def to_data(self) -> dict[str, Any]:
        return asdict(self)

    @staticmethod
    def from_data(data: dict[str, Any]) -> "Plan":
        return Plan(**_with(data, instructions=tuple(data["instructions"]), root=_node(data["root"])))


def choice_notes(group: Group) -> dict[str, str]:
    """For the first question of each group that offers a choice, a sentence saying which count."""
    notes: dict[str, str] = {}
    if group.has_choice:
        first, *_, last = group.places()
        if group.is_either_or:
            sides = [child.places() if isinstance(child, Group) else [child] for child in group.children]
            named = [" and ".join(place.printed_label for place in side) for side in sides]
            notes[first.label] = f"Answer either {named[0]}, or {named[1]}."
        else:
            notes[first.label] = f"Answer {group.rule} of {first.printed_label} to {last.printed_label}."
    for child in group.children:
        for label, note in choice_notes(child).items() if isinstance(child, Group) else ():
            notes[label] = f"{notes.get(label, '')} {note}".strip()
    return notes


def _node(data: dict[str, Any]) -> Group | Place:
    if "children" in data:
        return Group(**_with(data, children=tuple(map(_node, data["children"]))))
    return Place(**_with(data, numerals=tuple(data["numerals"]), problems=tuple(data["problems"])))


def _with(data: dict[str, Any], **changes: Any) -> dict[str, Any]:
    return data | changes
