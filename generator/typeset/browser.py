"""Formulas as MathML and pictures as data, for pages that a browser shows with nothing to fetch."""

import re
from functools import lru_cache
from html import unescape
from itertools import pairwise
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

from bank.errors import SplitmarkError
from bank.working import Line
from generator.typeset.latex import check_latex
from generator.typeset.markup import Medium
from generator.typeset.pictures import Picture

_FUNCTIONS = ("sin", "cos", "tan", "cot", "sec", "ln", "log")


@lru_cache(maxsize=4096)
def mathml(latex: str, display: bool = False) -> Markup:
    check_latex(latex)
    try:
        root: Element = convert_to_element(
            re.sub(r"\{aligned\}", "{align*}", latex), display="block" if display else "inline"
        )
    except Exception as error:  # latex2mathml's errors share no base class.
        raise SplitmarkError(f"The formula ${latex[:120]}$ cannot be typeset.") from error
    # Its own serialiser would let an author's < through as markup.
    for element in root.iter():
        element.text = element.text and unescape(element.text)
    for row in root.iter("mrow"):
        _space_as_tex_does(row)
    return Markup(tostring(root, encoding="unicode", short_empty_elements=False))


def _space_as_tex_does(row: Element) -> None:
    """A browser runs `sin` into its angle, and takes the minus after an equals sign for a subtraction."""
    for before, each in pairwise(row):
        if each.text == "−" and before.tag == "mo" and before.text not in tuple(")]}|°%′"):
            each.set("form", "prefix")
    for each in row:
        if each.tag == "mi" and each.text in _FUNCTIONS:
            each.tag = "mo"
            each.attrib = {"lspace": "0.1em", "rspace": "0.17em"}


class Browser(Medium):
    def typeset(self, latex: str, display: bool) -> Markup:
        return mathml(latex, display)

    def working(self, line: Line) -> Markup:
        """A piece for each side, so that a narrow screen can break between them."""
        pieces = [f"{line.symbol} = {line.sides[0]}", *(f"= {side}" for side in line.sides[1:])]
        full_size = (
            mathml(piece).replace(Markup("<math"), Markup('<math displaystyle="true"')) for piece in pieces
        )
        return Markup('<span class="working">%s</span>') % Markup(" ").join(full_size)

    def picture(self, picture: Picture, description: str) -> Markup:
        return Markup('<img src="%s" alt="%s" width="%d">') % (
            picture.data_url,
            description,
            picture.width_mm * 4.5,
        )
