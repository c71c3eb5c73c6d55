"""The practice page: one HTML file that needs nothing else."""

import base64
import io
import json
import re
from functools import lru_cache
from typing import Any

from markupsafe import Markup

import templates
from bank.shares import shares_of
from generator.typeset.browser import Browser
from generator.typeset.fonts import MATH_FACE
from generator.typeset.layouts import render_layout
from generator.typeset.pictures import Picture
from grader.practice.checklist import checklist
from grader.practice.choosing import Worksheet
from grader.practice.page_data import PageTables
from grader.practice.revealing import hint_for, working_by_step

_SCRIPTS = ("reading.js", "comparing.js", "page.js")


class _SharedPictures(Browser):
    """Variants often have the same figure, so each is stored once and the script puts it in place."""

    def __init__(self) -> None:
        self.pictures: dict[str, int] = {}

    def picture(self, picture: Picture, description: str) -> Markup:
        number = self.pictures.setdefault(picture.data_url, len(self.pictures))
        image = super().picture(picture, description)
        return image.replace(Markup('src="%s"') % picture.data_url, Markup('data-picture="%d"') % number)


def practice_page(sheet: Worksheet) -> bytes:
    show, tables = _SharedPictures(), PageTables(sheet.demands_working)
    questions = render_layout(
        "practice/questions.html",
        show=show,
        sheet=sheet,
        tables=tables,
        as_json=_as_json,
        checklist=checklist,
        hint_for=hint_for,
        shares_of=shares_of,
        working_by_step=working_by_step,
    )
    html = render_layout(
        "practice/page.html",
        sheet=sheet,
        questions=Markup(_lighter(questions)),
        shared=_as_json({**tables.shared(), "pictures": list(show.pictures)}),
        style=_source("page.css"),
        script=Markup("\n").join(map(_source, _SCRIPTS)),
        math_font=_math_font(frozenset(_math_characters(questions))) if "<math" in questions else "",
    )
    return html.encode()


def _as_json(data: Any) -> Markup:
    return Markup(json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"))


def _source(name: str) -> Markup:
    return Markup((templates.FOLDER / "practice" / name).read_text(encoding="utf-8"))


def _lighter(html: str) -> str:
    return re.sub(r"\n\s+", "\n", html).replace(' xmlns="http://www.w3.org/1998/Math/MathML"', "")


def _math_characters(html: str) -> set[str]:
    formulas = "".join(re.findall(r"<math.*?</math>", html, re.DOTALL))
    # Each student's digits differ, and a class's pages should share one font.
    return set(re.sub(r"<[^>]*>", "", formulas)) | set("0123456789.<>&√−×")


@lru_cache(maxsize=8)
def _math_font(characters: frozenset[str]) -> str:
    """Many phones have no font that can stretch a root or a bracket, so the page carries a part of one."""
    from unicodedata import normalize

    from fontTools import subset
    from fontTools.ttLib import TTFont

    # A browser sets a one-letter name with Unicode's mathematical italics.
    italics = map(chr, [0x210E, *range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C)])
    plain = {normalize("NFKC", character) for character in characters}
    wanted = characters.union(italic for italic in italics if normalize("NFKC", italic) in plain)
    subsetter = subset.Subsetter(
        subset.Options(hinting=False, layout_features=[], drop_tables=["DSIG", "FFTM"])
    )
    subsetter.populate(unicodes=map(ord, wanted))
    with TTFont(MATH_FACE, recalcTimestamp=False) as font:
        subsetter.subset(font)
        font.flavor = "woff"
        font.save(saved := io.BytesIO())
    return base64.b64encode(saved.getvalue()).decode()
