"""Makes a PDF: WeasyPrint lays out the page, leaving a box for each inset that Typst sets."""

import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pikepdf
from markupsafe import Markup

from bank.working import Line
from generator.typeset.insets import Inset, SetInset, formula_inset, picture_inset, set_insets, working_inset
from generator.typeset.layouts import render_layout
from generator.typeset.markup import Medium
from generator.typeset.pictures import Picture
from generator.typeset.weasy import laid_out, take_inset_anchors, typesetting, with_boxes

COLUMN_MM = 120.0


@dataclass(frozen=True)
class Printed:
    """`missing_glyphs` holds the characters that no font on this machine has."""

    pdf: bytes
    pages: int
    missing_glyphs: frozenset[str]


class Print(Medium):
    """Collects a document's insets while its layout is rendered. `column_mm` is the widest one may be."""

    def __init__(self, column_mm: float = COLUMN_MM, insets: dict[Inset, int] | None = None) -> None:
        self.column_mm = column_mm
        self.insets = {} if insets is None else insets

    def number(self, inset: Inset) -> int:
        return self.insets.setdefault(inset, len(self.insets))

    def _token(self, css_class: str, inset: Inset) -> Markup:
        return Markup(f"<inset {css_class} {self.number(inset)}>")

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
    with typesetting() as missing:
        source, insets = set_insets(list(medium.insets)) if medium.insets else (None, [])
        boxes: list[int] = []
        document = laid_out(with_boxes(html, insets, boxes), styles)
        anchors = [take_inset_anchors(page) for page in document.pages]
        pdf = document.write_pdf(uncompressed_pdf=bool(boxes))
        if source is not None:
            with source:
                pdf = _with_insets(pdf, anchors, [insets[number] for number in boxes])
    return Printed(pdf, len(document.pages), frozenset(missing))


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
