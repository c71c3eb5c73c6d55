"""An author's text as HTML. A medium decides how formulas and pictures are shown."""

import re
from abc import ABC, abstractmethod
from functools import lru_cache

from markdown_it import MarkdownIt
from markupsafe import Markup

from bank.problem import Figure
from bank.prose import MATH
from bank.variant import Variant
from bank.working import Line
from generator.typeset.inline import simple_html
from generator.typeset.pictures import Picture, picture_of

# Paragraphs, lists, tables and bold only: no HTML, links or images.
_MARKDOWN = MarkdownIt("zero").enable(["list", "table", "emphasis", "escape", "newline"])
_HELD = "\ue000"


@lru_cache(maxsize=1024)
def _markdown(text: str) -> str:
    # A lone star is a times sign here, and an underscore part of a name.
    return str(_MARKDOWN.render(re.sub(r"(?<![*\\])\*(?!\*)|(?<!\\)_", r"\\\g<0>", text))).strip()


class Medium(ABC):
    @abstractmethod
    def typeset(self, latex: str, display: bool) -> Markup: ...

    @abstractmethod
    def working(self, line: Line) -> Markup: ...

    @abstractmethod
    def picture(self, picture: Picture, description: str) -> Markup: ...

    def math(self, latex: str, display: bool = False) -> Markup:
        return (None if display else simple_html(latex)) or self.typeset(latex, display)

    def prose(self, text: str) -> Markup:
        formulas: list[Markup] = []

        def hold(match: re.Match[str]) -> str:
            formulas.append(self.math(match[2].strip(), display=match[1] == "$$"))
            return _HELD

        between = _markdown(MATH.sub(hold, text.replace(_HELD, ""))).split(_HELD)
        return Markup("".join(html + str(math) for html, math in zip(between, [*formulas, ""], strict=False)))

    def phrase(self, text: str) -> Markup:
        """Prose that stands within a line, with no paragraph round it."""
        html = str(self.prose(re.sub(r"^(\d*)([-+.)])(?= )", r"\1\\\2", text)))
        return Markup(html[3:-4] if html.startswith("<p>") and html.count("<p>") == 1 else html)

    def figures(self, variant: Variant, on_paper: bool) -> Markup:
        """The figures that the paper shows, or those that only the key does."""
        shown = [figure for figure in variant.problem.figures if figure.on_paper == on_paper]
        html = Markup().join(self._figure(figure, variant) for figure in shown)
        return Markup('<div class="figures">%s</div>') % html if shown else html

    def _figure(self, figure: Figure, variant: Variant) -> Markup:
        caption = variant.render(figure.caption)
        picture = self.picture(picture_of(figure, variant), caption or f"Figure: {variant.problem.title}")
        below = Markup("<figcaption>%s</figcaption>") % self.phrase(caption) if caption else ""
        return Markup("<figure>%s%s</figure>") % (picture, below)
