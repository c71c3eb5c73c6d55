"""Runs WeasyPrint on our HTML, with a box left for each inset. It can fetch nothing from the network."""

import gc
import logging
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from threading import RLock
from typing import Any

import templates
from generator.typeset.fonts import TEXT_FACES
from generator.typeset.insets import SetInset
from generator.typeset.pango import load_weasyprint

PT_PER_PX = 0.75
_TOKEN = re.compile(r"<inset (\w+) (\d+)>")
# Pango is shared, and two threads may not use it at once.
_TYPESETTER = RLock()


def with_boxes(html: str, insets: Sequence[SetInset], boxes: list[int]) -> str:
    """Puts an empty box in place of each inset's token, and adds the inset's number to `boxes`."""

    def box(token: re.Match[str]) -> str:
        boxes.append(int(token[2]))
        inset = insets[boxes[-1]]
        size = f"width:{inset.width:.2f}pt;height:{inset.height:.2f}pt"
        drop = f";vertical-align:{-inset.depth:.2f}pt" if token[1] == "inline" else ""
        return f'<span class="inset-{token[1]}" id="inset{len(boxes) - 1}" style="{size}{drop}"></span>'

    return _TOKEN.sub(box, _with_sound_breaks(html))


def _with_sound_breaks(html: str) -> str:
    # WeasyPrint ends a line far too early if only the space before a tag overflows, so the space goes inside.
    html = re.sub(r" (<(?:i|b|strong)>)", r"\1 ", html)
    html = re.sub(r"(?<=[^\s>]) (?=<span|<inset inline)", "<span> </span>", html)
    html = re.sub(r"(?<=\N{NO-BREAK SPACE})([a-zA-Z·]+/[a-zA-Z(]+)", r'<span class="unit">\1</span>', html)
    # It does the same where text ends in a no-break space, so that last word is parted from the rest.
    return re.sub(r"(?<=[^\s>]) (?=[^ <>]*\N{NO-BREAK SPACE}<[^/])", "<span> </span>", html)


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


def laid_out(html: str, styles: Sequence[str]) -> Any:
    weasyprint = load_weasyprint()
    configuration, faces = _fonts()
    page = weasyprint.HTML(string=html, url_fetcher=weasyprint.URLFetcher(allowed_protocols=["data"]))
    return page.render(font_config=configuration, stylesheets=[faces, *map(_stylesheet, ("page", *styles))])


def take_inset_anchors(page: Any) -> dict[int, tuple[float, float]]:
    """The top left corner of each inset's box, in points from the top left of the page."""
    names = [name for name in page.anchors if re.fullmatch(r"inset\d+", name)]
    corners = {int(name.removeprefix("inset")): page.anchors.pop(name) for name in names}
    return {index: (corner[0] * PT_PER_PX, corner[1] * PT_PER_PX) for index, corner in corners.items()}


@contextmanager
def typesetting() -> Iterator[set[str]]:
    """Holds WeasyPrint, and gathers the characters that no font on this machine has."""
    missing: set[str] = set()

    class Listener(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            missing.update(re.findall(r'\.notdef glyph[^"]*"(.+?)"', record.getMessage()))

    load_weasyprint()
    logger, listener = logging.getLogger("weasyprint"), Listener()
    with _TYPESETTER:
        # Laying out makes a great many objects that all live to its end, so looking for garbage is wasted.
        was_collecting = gc.isenabled()
        gc.disable()
        logger.addHandler(listener)
        try:
            yield missing
        finally:
            logger.removeHandler(listener)
            if was_collecting:
                gc.enable()
