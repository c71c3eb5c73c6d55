"""Makes a PDF: WeasyPrint lays out the page, leaving a box for each inset that Typst sets."""

import io
import logging
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from threading import RLock
from typing import Any

import pikepdf
from markupsafe import Markup

import templates
from bank.working import Line
from generator.typeset.fonts import TEXT_FACES
from generator.typeset.insets import Inset, SetInset, formula_inset, picture_inset, set_insets, working_inset
from generator.typeset.layouts import render_layout
from generator.typeset.markup import Medium
from generator.typeset.pango import load_weasyprint
from generator.typeset.pictures import Picture

COLUMN_MM = 120.0
_PT_PER_PX = 0.75
_TOKEN = re.compile(r"<inset (\w+) (\d+)>")
# Pango and the Typst compiler are shared, and neither may be used by two threads at once.
_TYPESETTER = RLock()


@dataclass(frozen=True)
class Printed:
    """`missing_glyphs` holds the characters that no font on this machine has."""

    pdf: bytes
    pages: int
    missing_glyphs: frozenset[str]


class Print(Medium):
    """Collects a document's insets while its layout is rendered. `column_mm` is the widest one may be."""

    def __init__(self, column_mm: float = COLUMN_MM) -> None:
        self.column_mm = column_mm
        self.insets: dict[Inset, int] = {}

    def _token(self, css_class: str, inset: Inset) -> Markup:
        return Markup(f"<inset {css_class} {self.insets.setdefault(inset, len(self.insets))}>")

    def typeset(self, latex: str, display: bool) -> Markup:
        return self._token("display" if display else "inline", formula_inset(latex, display, self.column_mm))

    def working(self, line: Line) -> Markup:
        return self._token("working", working_inset(line, self.column_mm - 4))

    def picture(self, picture: Picture, description: str) -> Markup:
        return self._token("picture", picture_inset(picture, self.column_mm))


def print_pdf(layout: str, styles: Sequence[str], column_mm: float = COLUMN_MM, /, **context: Any) -> Printed:
    """Renders `templates/<layout>`, which gets the medium as `show`, with `templates/styles/<style>.css`."""
    medium = Print(column_mm)
    html = render_layout(layout, show=medium, **context)
    with _TYPESETTER, _missing_glyphs() as missing:
        source, insets = set_insets(list(medium.insets)) if medium.insets else (None, [])
        placed: list[SetInset] = []

        def box(token: re.Match[str]) -> str:
            placed.append(inset := insets[int(token[2])])
            size = f"width:{inset.width:.2f}pt;height:{inset.height:.2f}pt"
            drop = f";vertical-align:{-inset.depth:.2f}pt" if token[1] == "inline" else ""
            return f'<span class="inset-{token[1]}" id="inset{len(placed) - 1}" style="{size}{drop}"></span>'

        document = _laid_out(_TOKEN.sub(box, _with_sound_breaks(html)), styles)
        anchors = [_take_inset_anchors(page) for page in document.pages]
        pdf = document.write_pdf(uncompressed_pdf=bool(placed))
        if source is not None:
            with source:
                pdf = _with_insets(pdf, anchors, placed)
    return Printed(pdf, len(document.pages), frozenset(missing))


def _with_sound_breaks(html: str) -> str:
    # WeasyPrint ends a line far too early if only the space before a tag overflows, so the space goes inside.
    html = re.sub(r" (<(?:i|b|strong)>)", r"\1 ", html)
    return re.sub(r"(?<=\N{NO-BREAK SPACE})([a-zA-Z·]+/[a-zA-Z(]+)", r'<span class="unit">\1</span>', html)


@cache
def _fonts() -> tuple[Any, Any]:
    weasyprint = load_weasyprint()
    configuration = weasyprint.text.fonts.FontConfiguration()
    faces = "".join(
        f"@font-face {{font-family: Page; font-weight: {weight}; font-style: {style}; "
        f'src: url("{path.as_uri()}")}}'
        for (weight, style), path in TEXT_FACES.items()
    )
    files_only = weasyprint.URLFetcher(allowed_protocols=["file"])
    return configuration, weasyprint.CSS(string=faces, font_config=configuration, url_fetcher=files_only)


@cache
def _stylesheet(name: str) -> Any:
    return load_weasyprint().CSS(
        string=(templates.FOLDER / "styles" / f"{name}.css").read_text(encoding="utf-8")
    )


def _laid_out(html: str, styles: Sequence[str]) -> Any:
    weasyprint = load_weasyprint()
    configuration, faces = _fonts()
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=["data"]))
    return page.render(font_config=configuration, stylesheets=[faces, *map(_stylesheet, ("page", *styles))])


def _take_inset_anchors(page: Any) -> dict[int, tuple[float, float]]:
    """The top left corner of each inset's box, in points from the top left of the page."""
    names = [name for name in page.anchors if re.fullmatch(r"inset\d+", name)]
    corners = {int(name.removeprefix("inset")): page.anchors.pop(name) for name in names}
    return {index: (corner[0] * _PT_PER_PX, corner[1] * _PT_PER_PX) for index, corner in corners.items()}


def _with_insets(
    pages: bytes, anchors: list[dict[int, tuple[float, float]]], placed: list[SetInset]
) -> bytes:
    with pikepdf.open(io.BytesIO(pages)) as pdf:
        for page, corners in zip(pdf.pages, anchors, strict=True):
            drawing = []
            for index, (left, top) in corners.items():
                form = pdf.copy_foreign(placed[index].page.as_form_xobject(handle_transformations=False))
                name = page.add_resource(form, pikepdf.Name.XObject, pikepdf.Name(f"/Inset{index}"))
                bottom = float(page.mediabox[3]) - top - placed[index].height
                drawing.append(f"q 1 0 0 1 {left:.3f} {bottom:.3f} cm {name} Do Q")
            page.contents_add(b"q\n", prepend=True)
            page.contents_add("\n".join(["\nQ", *drawing]).encode())
        saved = io.BytesIO()
        pdf.save(saved, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return saved.getvalue()


@contextmanager
def _missing_glyphs() -> Iterator[set[str]]:
    missing: set[str] = set()

    class Listener(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            missing.update(re.findall(r'\.notdef glyph[^"]*"(.+?)"', record.getMessage()))

    load_weasyprint()
    logger, listener = logging.getLogger("weasyprint"), Listener()
    logger.addHandler(listener)
    try:
        yield missing
    finally:
        logger.removeHandler(listener)
