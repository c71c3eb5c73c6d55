"""Sets all the formulas and figures of a document in one Typst run, each on a page of its own size."""

import io
import re
import struct
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from threading import Lock
from typing import Any

import pikepdf
import typst

import templates
from bank.errors import SplitmarkError
from bank.variant import Variant
from bank.working import Line
from generator.typeset.fonts import MATH_FACE, TEXT_FACES
from generator.typeset.latex import to_typst, typst_string
from generator.typeset.pictures import Picture

_MARGIN_PT = 0.6
_RUNS_REMEMBERED = 10
_MANY_INSETS = 100
_COMPILING = Lock()


@dataclass(frozen=True)
class Inset:
    """Typst `code` for one page, and what to call it if it cannot be set."""

    code: str
    what: str


@dataclass(frozen=True)
class SetInset:
    """Sizes are in points; `depth` is how far it hangs below the line of text."""

    page: pikepdf.Page
    width: float
    height: float
    depth: float


def formula_inset(latex: str, display: bool, limit_mm: float) -> Inset:
    math = to_typst(latex)
    code = f"displayed($ {math} $, {limit_mm}mm)" if display else f"inline(${math.strip()}$)"
    return Inset(code, f"The formula ${latex[:120]}$")


def working_inset(line: Line, limit_mm: float) -> Inset:
    symbol, *sides = (to_typst(latex) for latex in (line.symbol, *line.sides))
    if line.step and line.step.ask:
        sides[-1] = f"answer({sides[-1]})"
    whole = " = ".join((symbol, *sides))
    each = "".join(f"$display(= {side})$, " for side in sides)
    code = f"worked($display({whole})$, $display({symbol})$, () => ({each}), {limit_mm}mm)"
    return Inset(code, f"The working of '{line.name}'")


def data_inset(variant: Variant, limit_mm: float) -> Inset:
    equations = (to_typst(f"{given.symbol} = {variant.latex(given.name)}") for given in variant.data)
    each = "".join(f"${equation.strip()}$, " for equation in equations)
    return Inset(f"listed([Data:], ({each}), {limit_mm}mm)", f"The data of {variant.problem.id}")


def picture_inset(picture: Picture, limit_mm: float) -> Inset:
    data = typst_string(
        picture.content.decode() if picture.media_type == "image/svg+xml" else _in_svg(picture)
    )
    return Inset(
        f"image(bytes({data}), width: {min(picture.width_mm, limit_mm)}mm)", f"The figure {picture.name}"
    )


def _in_svg(png: Picture) -> str:
    """Typst takes bytes only as a list of numbers, which needs hundreds of times the memory of a string."""
    size = 'width="{}" height="{}"'.format(*struct.unpack(">II", png.content[16:24]))
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}><image {size} href="{png.data_url}"/></svg>'


def run_typst(source: str, **options: Any) -> bytes:
    """The compiler is shared, and two threads may not use it at once."""
    with _COMPILING:
        made = _compiler().compile(source.encode(), **options)
    assert isinstance(made, bytes)
    return made


@cache
def _compiler() -> typst.Compiler:
    folders = sorted({str(face.parent) for face in (*TEXT_FACES.values(), MATH_FACE)})
    fonts = typst.Fonts(include_system_fonts=False, font_paths=folders)
    # Typst can read no file outside its root, which holds only our own styles.
    return typst.Compiler(root=templates.FOLDER / "styles", font_paths=fonts)


@cache
def _preamble() -> str:
    return (templates.FOLDER / "styles" / "insets.typ").read_text(encoding="utf-8")


def _compiled(insets: Sequence[Inset]) -> bytes:
    source = _preamble() + "\n#pagebreak()\n".join(f"#{inset.code}" for inset in insets)
    try:
        pdf = run_typst(source, format="pdf", pdf_tags=False)
    except typst.TypstError as error:
        for inset in insets if len(insets) > 1 else ():
            _compiled([inset])
        raise SplitmarkError(f"{insets[0].what} cannot be typeset: {error.message}.") from None
    # Typst remembers all its work for ten runs, which for long documents comes to a gigabyte.
    for _ in range(_RUNS_REMEMBERED if len(insets) > _MANY_INSETS else 0):
        run_typst("", format="pdf", pdf_tags=False)
    return pdf


def set_insets(insets: Sequence[Inset]) -> tuple[pikepdf.Pdf, list[SetInset]]:
    """The PDF must be kept open for as long as its pages are in use."""
    pdf = pikepdf.open(io.BytesIO(_compiled(insets)))
    done = []
    for _, page in zip(insets, pdf.pages, strict=True):
        width, height = float(page.mediabox[2]), float(page.mediabox[3])
        links = [str(link.A.URI) for link in page.obj.get("/Annots", [])]
        above = re.fullmatch(r"above:([0-9.]+)", links[0]) if links else None
        done.append(SetInset(page, width, height, height - _MARGIN_PT - float(above[1]) if above else 0.0))
    return pdf, done
