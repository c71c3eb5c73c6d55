"""Formulas and figures in the markup of each LMS."""

import hashlib
import io
import re
from functools import lru_cache
from urllib.parse import quote

import typst
from markupsafe import Markup
from PIL import Image

from bank.errors import SplitmarkError
from bank.working import Line
from generator.typeset.insets import picture_inset, run_typst
from generator.typeset.latex import check_latex
from generator.typeset.layouts import render_layout
from generator.typeset.markup import Medium
from generator.typeset.pictures import Picture

_PIXELS_PER_MM = 4.5
# Twice the size shown, for a phone's screen.
_PIXELS_PER_INCH = 2 * _PIXELS_PER_MM * 25.4
_OWN_MARKUP = re.compile(r'(<span class="nolink">.*?</span>|<[^>]*>)', re.DOTALL)
_LIVE_TEXT = re.compile(r"\\(?=[(\[]|begin\b)|\$(?=\$)|@(?=@)")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_CELL = ' style="border: 1px solid #999; padding: 0.2em 0.6em"'


def inert(html: str) -> str:
    r"""An invisible joiner stops an LMS acting on `\(`, `$$` or `@@` in an author's plain text."""
    pieces = _OWN_MARKUP.split(html)
    pieces[::2] = [_LIVE_TEXT.sub("\\g<0>\N{WORD JOINER}", text) for text in pieces[::2]]
    return "".join(pieces)


def xml_file(layout: str, /, **context: object) -> bytes:
    return _NOT_XML.sub("\ufffd", render_layout(f"exports/{layout}", **context)).encode()


class Embedded(Medium):
    """`files` gathers the pictures of everything that is shown through it, by name."""

    folder: str

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}

    def html(self, layout: str, /, **context: object) -> str:
        html = render_layout(f"exports/{layout}", show=self, **context).strip()
        # No style sheet goes with a question, so an author's table carries its own rules.
        return inert(re.sub(r"<(t[dh])(?: style=\"text-align:\w+\")?>", rf"<\1{_CELL}>", html))

    def working(self, line: Line) -> Markup:
        """A piece for each side, so that a narrow screen can break between them."""
        pieces = [f"{line.symbol} = {line.sides[0]}", *(f"{{}}= {side}" for side in line.sides[1:])]
        check_latex(line.latex)
        return Markup(" ").join(self.typeset(rf"\displaystyle {piece}", False) for piece in pieces)

    def math(self, latex: str, display: bool = False) -> Markup:
        check_latex(latex)
        return super().math(latex, display)

    def picture(self, picture: Picture, description: str) -> Markup:
        content = _png(picture)
        name = f"figure-{hashlib.sha256(content).hexdigest()[:16]}.png"
        self.files[name] = content
        return Markup('<img src="%s/%s" alt="%s" width="%d" style="max-width: 100%%; height: auto">') % (
            self.folder,
            name,
            description.replace("$", ""),
            picture.width_mm * _PIXELS_PER_MM,
        )


class Moodle(Embedded):
    folder = "@@PLUGINFILE@@"

    def typeset(self, latex: str, display: bool) -> Markup:
        """For the MathJax filter. `nolink` keeps the glossary's links out of the formula."""
        return Markup('<span class="nolink">%s</span>') % (rf"\[{latex}\]" if display else rf"\({latex}\)")


class Canvas(Embedded):
    folder = "%24IMS-CC-FILEBASE%24/images"

    def typeset(self, latex: str, display: bool) -> Markup:
        """As Canvas's equation editor writes it, with the address encoded twice."""
        image = Markup(
            '<img class="equation_image" src="/equation_images/{0}?scale=1" alt="LaTeX: {1}" '
            'data-equation-content="{1}">'
        ).format(quote(quote(latex, safe="")), latex)
        return Markup("<br>%s<br>") % image if display else image


@lru_cache(maxsize=64)
def _png(picture: Picture) -> bytes:
    """An SVG would depend on the reader's fonts, and on the site allowing it."""
    if picture.media_type == "image/png":
        return picture.content
    inset = picture_inset(picture, picture.width_mm)
    source = f"#set page(width: auto, height: auto, margin: 1pt, fill: white)\n#{inset.code}"
    try:
        drawn = run_typst(source, format="png", ppi=_PIXELS_PER_INCH)
    except typst.TypstError as error:
        raise SplitmarkError(f"{inset.what} cannot be drawn: {error.message}.") from None
    small = io.BytesIO()
    with Image.open(io.BytesIO(drawn)) as image:
        image.convert("RGB").quantize(256).save(small, "PNG")
    return small.getvalue()
