"""Breaks galleys into A4 pages, and puts their stamps on them. Lengths are points, down from the top left."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import pikepdf

from generator.typeset.galley import WIDTH_MM, Block, Galley
from generator.typeset.pdf import Printed
from generator.typeset.stamps import Piece, Press, Stamp
from generator.typeset.weasy import typesetting

_MM = 72 / 25.4
_PAGE_WIDTH, _PAGE_HEIGHT = 210 * _MM, 297 * _MM
_LEFT, _TOP, _ROOM = 18 * _MM, 18 * _MM, 261 * _MM
_RUNNING_BOTTOM, _FOOTER_TOP = 12 * _MM, 286 * _MM
# Leaves room on a page for a table's head as well.
_TALLEST_STAMP = 245 * _MM

# A stamp, its left and top, and the height to cut it to, if any.
Placed = tuple[Stamp, float, float, float | None]


@dataclass
class _Slice:
    """A block, or a page's worth of one that is too tall."""

    block: Block
    stamps: list[Placed] = field(default_factory=list)
    height: float = 0.0


def new_press(stock: Press | None = None) -> Press:
    return Press(["pieces"], _TALLEST_STAMP, stock)


def print_galleys(galleys: Sequence[Galley], press: Press) -> list[Printed]:
    with typesetting() as missing:
        press.make(piece for galley in galleys for piece in galley.pieces())
        books = [_paged(galley, press) for galley in galleys]
        press.make(_footer(number, len(pages)) for pages in books for number in range(len(pages)))
        return [
            Printed(_written(galley, pages, press), len(pages), frozenset(missing))
            for galley, pages in zip(galleys, books, strict=True)
        ]


def _footer(number: int, pages: int) -> Piece:
    return Piece(f'<p class="folio">Page {number + 1} of {pages}</p>', WIDTH_MM)


def _slices(block: Block, press: Press) -> list[_Slice]:
    slices = [_Slice(block)]
    for part in block.parts:
        content = part.content
        for stamp in press.stamps[content] if isinstance(content, Piece) else [press.inset_stamps[content]]:
            if slices[-1].stamps and slices[-1].height + stamp.height > _TALLEST_STAMP:
                slices.append(_Slice(block))
            top = slices[-1].height + part.above_pt
            slices[-1].stamps.append((stamp, part.left_mm * _MM, top, None))
            slices[-1].height = top + stamp.height
    slices[-1].height += block.below_pt
    if block.beside:
        beside = press.stamps[block.beside][0]
        slices[0].stamps.insert(0, (beside, 0, 0, None))
        slices[0].height = max(slices[0].height, beside.height)
    for each in slices if block.backdrop else ():
        assert block.backdrop
        each.stamps.insert(0, (press.stamps[block.backdrop][0], 0, 0, each.height))
    return slices


def _runs(galley: Galley, press: Press) -> Iterator[list[_Slice]]:
    """Slices that should share a page."""
    run: list[_Slice] = []
    for each in (each for block in galley.blocks for each in _slices(block, press)):
        if run and not (run[-1].block.leads or each.block.follows):
            yield run
            run = []
        run.append(each)
    yield run


def _paged(galley: Galley, press: Press) -> list[list[Placed]]:
    head = press.stamps[galley.head] if galley.head else []
    head_height = sum(stamp.height for stamp in head)
    pages: list[list[Placed]] = [[]]
    ends, filled, is_bare = [], 0.0, True
    for run in _runs(galley, press):
        whole = sum(each.block.above_pt + each.height for each in run)
        for each in run:
            needed = (
                whole
                if each is run[0] and whole <= _ROOM - head_height
                else each.block.above_pt + each.height
            )
            if filled + needed > _ROOM and not is_bare:
                ends.append(filled)
                pages.append([(stamp, 0, 0, None) for stamp in head])
                filled, is_bare = head_height, True
            filled += 0 if is_bare else each.block.above_pt
            pages[-1] += [(stamp, left, filled + top, cut) for stamp, left, top, cut in each.stamps]
            filled, is_bare = filled + each.height, False
    for page, end in zip(pages, [*ends, filled], strict=True):
        page += [(press.stamps[galley.foot][0], 0, end, None)] if galley.foot else []
    return pages


def _written(galley: Galley, pages: list[list[Placed]], press: Press) -> bytes:
    with pikepdf.new() as pdf:
        forms: dict[Stamp, tuple[str, pikepdf.Object]] = {}
        for number, placed in enumerate(pages):
            running = press.stamps[galley.running][:1] if galley.running and number else []
            above: list[Placed] = [(each, 0, _RUNNING_BOTTOM - each.height - _TOP, None) for each in running]
            below: Placed = (press.stamps[_footer(number, len(pages))][0], 0, _FOOTER_TOP - _TOP, None)
            used, drawing = {}, []
            for stamp, left, top, cut in _flattened([*above, *placed, below]):
                if stamp not in forms:
                    forms[stamp] = f"/S{len(forms)}", pdf.copy_foreign(stamp.form)
                name, used[forms[stamp][0]] = forms[stamp]
                corner = f"1 0 0 1 {_LEFT + left:.3f} {_PAGE_HEIGHT - _TOP - top:.3f} cm"
                clip = "" if cut is None else f"-5 0 {_PAGE_WIDTH:.0f} {-cut:.3f} re W n"
                drawing.append(f"q {corner} {clip} {stamp.matrix} cm {name} Do Q")
            page = pdf.add_blank_page(page_size=(_PAGE_WIDTH, _PAGE_HEIGHT))
            page.obj.Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(used))
            page.obj.Contents = pdf.make_stream("\n".join(drawing).encode())
        pdf.docinfo["/Title"], pdf.Root.Lang = galley.title, "en"
        saved = io.BytesIO()
        # The stamps are compressed already, once for the whole batch.
        pdf.save(
            saved,
            deterministic_id=True,
            stream_decode_level=pikepdf.StreamDecodeLevel.none,
            fix_metadata_version=False,
            object_stream_mode=pikepdf.ObjectStreamMode.generate,
        )
    return saved.getvalue()


def _flattened(placed: Sequence[Placed]) -> Iterator[Placed]:
    for stamp, left, top, cut in placed:
        yield stamp, left, top, cut
        yield from ((inner, left + across, top + down, None) for inner, across, down in stamp.inside)
