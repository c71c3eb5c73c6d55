"""Pieces of HTML, each laid out once by WeasyPrint as a stamp that can be put on any page of any PDF."""

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import pikepdf

from generator.typeset.insets import Inset, SetInset, set_insets
from generator.typeset.weasy import PT_PER_PX, laid_out, take_inset_anchors, with_boxes

# A stamp may show this far outside its box, as an accent does; a backdrop runs on below it.
_BLEED_PX = 20
_ENDLESS_PT = 1_000_000


class Piece(NamedTuple):
    html: str
    width_mm: float


@dataclass(frozen=True, eq=False)
class Stamp:
    """`matrix` puts the form's top left corner at the origin. `inside` holds stamps, left and top."""

    form: pikepdf.Object
    matrix: str
    height: float
    inside: tuple[tuple["Stamp", float, float], ...] = ()


def inset_stamp(inset: SetInset) -> Stamp:
    form = inset.page.as_form_xobject(handle_transformations=False)
    return Stamp(form, f"1 0 0 1 0 {-inset.height:.3f}", inset.height)


class Press:
    """Holds the PDFs that its stamps come from, so it must outlive their use.

    It starts with all that `stock` has made, and leaves that press as it is.
    """

    def __init__(self, styles: Sequence[str], tallest_pt: float, stock: "Press | None" = None) -> None:
        self._styles, self._tallest_pt = styles, tallest_pt
        self._stock = stock  # kept alive, since its PDFs hold some of the stamps
        self._sources: list[pikepdf.Pdf] = []
        self._insets: list[SetInset] = list(stock._insets) if stock else []
        self.inset_numbers: dict[Inset, int] = dict(stock.inset_numbers) if stock else {}
        self.inset_stamps: list[Stamp] = list(stock.inset_stamps) if stock else []
        self.stamps: dict[Piece, list[Stamp]] = dict(stock.stamps) if stock else {}

    def close(self) -> None:
        for source in self._sources:
            source.close()

    def _set_insets(self) -> None:
        """Those that have been given a number since it last did."""
        if new := list(self.inset_numbers)[len(self._insets) :]:
            source, made = set_insets(new)
            self._sources.append(source)
            self._insets += made
            self.inset_stamps += map(inset_stamp, made)

    def make(self, pieces: Iterable[Piece]) -> None:
        """A piece gets one stamp; or, if it is taller than a page, one for each page that it runs over."""
        self._set_insets()
        new = [piece for piece in dict.fromkeys(pieces) if piece not in self.stamps]
        # A page costs WeasyPrint more than a paragraph does, so the pieces all lie at the top of one.
        stamps = self._stamped(new, _ENDLESS_PT, "height: 0") if new else []
        for piece, stamp in zip(new, stamps, strict=True):
            fits = stamp.height <= self._tallest_pt
            self.stamps[piece] = [stamp] if fits else self._stamped([piece], self._tallest_pt, "")

    def _stamped(self, pieces: Sequence[Piece], page_pt: float, holder: str) -> list[Stamp]:
        page = f"@page {{size: 210mm {page_pt}pt}}"
        html = [f'<!doctype html><html lang="en"><meta charset="utf-8"><style>{page}</style><body>']
        boxes: list[int] = []
        owners: list[int] = []
        for number, piece in enumerate(pieces):
            content = with_boxes(piece.html, self._insets, boxes)
            owners += [number] * (len(boxes) - len(owners))
            box = f'<div class="piece" id="piece{number}" style="width: {piece.width_mm}mm">{content}</div>'
            html.append(f'<div style="{holder}">{box}</div>')
        document = laid_out("".join(html), self._styles)
        corners = [take_inset_anchors(each) for each in document.pages]
        self._sources.append(pdf := pikepdf.open(io.BytesIO(document.write_pdf())))
        stamps: list[Stamp] = []
        for laid, written, on_page in zip(document.pages, pdf.pages, corners, strict=True):
            inside: list[list[tuple[Stamp, float, float]]] = [[] for _ in pieces]
            for box_number, (left, top) in on_page.items():
                inside[owners[box_number]].append((self.inset_stamps[boxes[box_number]], left, top))
            # WeasyPrint writes each translucent box as a form of its own, in order.
            forms = written.Resources.XObject
            for number in range(len(pieces)):
                _, _, right, bottom = laid.anchors[f"piece{number}"]
                form = forms[f"/x{len(stamps)}"]
                del form["/Group"]
                form.BBox = [
                    -_BLEED_PX,
                    -_BLEED_PX,
                    right + _BLEED_PX,
                    bottom + self._tallest_pt / PT_PER_PX * 2,
                ]
                matrix = f"{PT_PER_PX} 0 0 {-PT_PER_PX} 0 0"
                stamps.append(Stamp(form, matrix, bottom * PT_PER_PX, tuple(inside[number])))
        return stamps
