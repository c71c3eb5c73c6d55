"""A document as a column of blocks, not yet broken into pages. A layout under `templates/` fills it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup

from bank.variant import Variant
from bank.working import Line
from generator.typeset.insets import Inset, data_inset, working_inset
from generator.typeset.pdf import Print
from generator.typeset.stamps import Piece

WIDTH_MM = 177.0


class Part(NamedTuple):
    """A piece of HTML, or the number of an inset, with its indent and the room above it."""

    content: Piece | int
    left_mm: float = 0.0
    above_pt: float = 0.0


@dataclass(frozen=True)
class Block:
    """Its `parts` stand one below another, and stay on one page if any page can hold them.

    `beside` stands at its top, and `backdrop` behind it, cut to its height. It is kept with the next block if
    it `leads`, and with the one before if it `follows`.
    """

    parts: tuple[Part, ...]
    beside: Piece | None
    backdrop: Piece | None
    above_pt: float
    below_pt: float
    leads: bool
    follows: bool


class Galley:
    """`running` is printed above each page but the first. `head` opens those pages, and `foot` closes all."""

    def __init__(self, title: str, insets: dict[Inset, int]) -> None:
        self.title, self._insets = title, insets
        self.blocks: list[Block] = []
        self.running: Piece | None = None
        self.head: Piece | None = None
        self.foot: Piece | None = None

    def medium(self, column_mm: float = WIDTH_MM) -> Print:
        return Print(column_mm, self._insets)

    def text(self, html: str, left: float = 0, width: float = WIDTH_MM, above: float = 0) -> Part | str:
        return Part(Piece(text, width), left, above) if (text := str(Markup.escape(html)).strip()) else ""

    def working(self, line: Line, left: float, width: float, above: float) -> Part:
        return Part(self.medium().number(working_inset(line, width)), left, above)

    def data(self, variant: Variant, left: float, width: float, above: float) -> Part:
        return Part(self.medium().number(data_inset(variant, width)), left, above)

    def add(
        self,
        parts: Sequence[Part | str],
        beside: str = "",
        backdrop: str = "",
        above: float = 0,
        below: float = 0,
        leads: bool = False,
        follows: bool = False,
    ) -> str:
        """Parts that are empty are left out. It returns nothing to print, since a layout calls it."""
        kept = tuple(part for part in parts if isinstance(part, Part))
        self.blocks.append(Block(kept, _whole(beside), _whole(backdrop), above, below, leads, follows))
        return ""

    def furnish(self, running: str, head: str = "", foot: str = "") -> str:
        self.running, self.head, self.foot = _whole(running), _whole(head), _whole(foot)
        return ""

    def paragraphs(self, html: Markup) -> Iterator[Markup]:
        """Prose cut into its paragraphs, lists and tables, so that a page may end between them."""
        held = ""
        for stretch in re.split(r"(?<=>)\n(?=<(?:p|ul|ol|table)\b)", str(html)):
            held += stretch
            if len(re.findall(r"<(?:ul|ol|table)\b", held)) == len(re.findall(r"</(?:ul|ol|table)>", held)):
                yield from [Markup(held)] if held else []
                held = ""

    def pieces(self) -> Iterator[Piece]:
        contents: list[Piece | int | None] = [self.running, self.head, self.foot]
        for block in self.blocks:
            contents += [block.beside, block.backdrop, *(part.content for part in block.parts)]
        return (content for content in contents if isinstance(content, Piece))


def _whole(html: str) -> Piece | None:
    return Piece(str(Markup.escape(html)).strip(), WIDTH_MM) if html.strip() else None
