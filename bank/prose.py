"""An author's text, with `{{ P }}` for a value and `{% if ... %}` for wording that follows the draw.

The marks look like Jinja's, but a condition is an ordinary formula and nothing here can run code.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from bank.errors import SplitmarkError, did_you_mean
from bank.formula.evaluate import Values, evaluate
from bank.formula.parser import Vocabulary
from bank.formula.tree import Node, names_in
from bank.series import series_text

MAX_PROSE_LENGTH = 20_000
MAX_IF_DEPTH = 10
MATH = re.compile(r"(?<!\\)(\$\$?)((?:[^$\\]|\\.)+?)\1", re.DOTALL)
_MARK = re.compile(r"\{\{([^{}]*)\}\}|\{%([^{}]*)%\}|((?<!\\)\$\$?)")


@dataclass(frozen=True)
class Slot:
    """Where a value goes. `bare` leaves its unit out."""

    name: str
    bare: bool
    in_math: bool


@dataclass(frozen=True)
class Branches:
    """The first whose condition holds is used; `else` has none."""

    cases: tuple[tuple[Node | None, "Prose"], ...]


@dataclass(frozen=True)
class Prose:
    pieces: tuple[str | Slot | Branches, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.pieces)

    def chosen(self, values: Values | None) -> Iterator[str | Slot]:
        """The text and slots that these values select; those of every branch if there are no values."""
        for piece in self.pieces:
            if not isinstance(piece, Branches):
                yield piece
                continue
            for condition, prose in piece.cases:
                if values is None or condition is None or evaluate(condition, values):
                    yield from prose.chosen(values)
                    if values is not None:
                        break

    def render(self, values: Values, show: Callable[[Slot], str]) -> str:
        return "".join(
            show(piece) if isinstance(piece, Slot) else piece for piece in self.chosen(values)
        ).strip()

    def stated(self, values: Values | None = None) -> set[str]:
        return {piece.name for piece in self.chosen(values) if isinstance(piece, Slot)}

    def tested(self) -> set[str]:
        """The names on which the wording depends."""
        names: set[str] = set()
        for piece in self.pieces:
            for condition, prose in piece.cases if isinstance(piece, Branches) else ():
                names |= prose.tested() | set(names_in(condition) if condition else ())
        return names


def parse_prose(text: str, vocabulary: Vocabulary, parse_condition: Callable[[str], Node]) -> Prose:
    _check_length(len(text))
    pieces: list[str | Slot | Branches] = []
    open_ifs: list[tuple[list[str | Slot | Branches], list[tuple[Node | None, Prose]], Node | None]] = []
    in_math, position, length = False, 0, len(text)
    for mark in _MARK.finditer(text):
        value, tag, dollars = mark.groups()
        before = text[position : mark.start()]
        # As in Jinja, `{%-` takes away the space before a tag and `-%}` the space after it.
        pieces.append(_plain(before.rstrip() if tag and tag[0] == "-" else before, in_math))
        position = len(text) - len(text[mark.end() :].lstrip()) if tag and tag[-1] == "-" else mark.end()
        if dollars:
            in_math = not in_math
            pieces.append(dollars)
        elif value is not None:
            pieces.append(slot := _slot(value.strip(), vocabulary, in_math))
            length += len(slot) if isinstance(slot, str) else 0
            _check_length(length)
        else:
            word, _, condition = " ".join(tag.removeprefix("-").removesuffix("-").split()).partition(" ")
            if word in ("else", "endif") and condition:
                raise SplitmarkError(
                    f"`{word}` takes no condition. Write {{% elif ... %}} for a further one."
                )
            if word == "if" and len(open_ifs) < MAX_IF_DEPTH:
                open_ifs.append((pieces, [], parse_condition(condition)))
                pieces = []
            elif word in ("elif", "else", "endif") and open_ifs:
                outer, cases, current = open_ifs.pop()
                if current is None and word != "endif":
                    raise SplitmarkError(f"`{mark[0]}` cannot follow {{% else %}}, which must come last.")
                cases.append((current, Prose(tuple(pieces))))
                pieces = [*outer, Branches(tuple(cases))] if word == "endif" else []
                if word != "endif":
                    open_ifs.append((outer, cases, parse_condition(condition) if word == "elif" else None))
            else:
                raise SplitmarkError(
                    f"`{mark[0]}` cannot stand here. Text may use if, elif, else and endif, "
                    f"to a limit of {MAX_IF_DEPTH} levels."
                )
    if open_ifs:
        raise SplitmarkError("An {% if %} has no {% endif %}.")
    if in_math:
        raise SplitmarkError(r"A $ opens a formula that is never closed. Write \$ for a dollar sign.")
    return Prose(tuple(filter(None, [*pieces, _plain(text[position:], in_math)])))


def _check_length(length: int) -> None:
    if length > MAX_PROSE_LENGTH:
        raise SplitmarkError(f"The text is over the length limit of {MAX_PROSE_LENGTH:,} characters.")


def _plain(text: str, in_math: bool) -> str:
    if not in_math and (stray := re.search(r"\{\{|\{%", text)):
        raise SplitmarkError(
            f"`{text[stray.start() :][:20].strip()}` is never closed. Write it like {{{{ P }}}}."
        )
    return text


def _slot(text: str, vocabulary: Vocabulary, in_math: bool) -> str | Slot:
    name, _, detail = text.partition(".")
    if name == "series" and detail in vocabulary.series:
        return series_text(vocabulary.series[detail])
    if name in vocabulary.names and detail in ("", "number"):
        return Slot(name, bool(detail), in_math)
    known = [*vocabulary.names, *(f"series.{series}" for series in vocabulary.series)]
    raise SplitmarkError(
        f"{{{{ {text} }}}} is not a value of this problem."
        + (did_you_mean(text, known) or " Only a name may stand between the braces; calculate under `let`.")
    )
