"""A figure as a picture: a shipped template drawn with the variant's numbers, or an instructor's own file."""

import base64
import io
import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any
from xml.etree.ElementTree import ParseError

from defusedxml import DefusedXmlException, ElementTree
from jinja2 import Environment, FileSystemLoader, StrictUndefined, TemplateError
from markupsafe import Markup

import templates
from bank.errors import SplitmarkError, did_you_mean
from bank.formula.evaluate import evaluate
from bank.numbers import number_text
from bank.problem import Figure
from bank.prose import MATH
from bank.symbols import symbol_text
from bank.variant import Variant
from generator.typeset.inline import Run, simple_runs

MAX_PICTURE_PIXELS = 25_000_000
MAX_SVG_ELEMENTS = 50_000
_OWN_WIDTH_MM = 70.0
_TALLEST_MM = 150.0
_FOLDER = templates.FOLDER / "figures"
_SUFFIX = ".svg.j2"
_SCRIPT_SHIFT = {"": 0.0, "sub": 0.8, "sup": -1.3}
_MATHS = "sin cos tan asin acos atan atan2 sqrt hypot radians degrees floor ceil exp pi"


@dataclass(frozen=True)
class Picture:
    name: str
    content: bytes
    media_type: str
    width_mm: float

    @property
    def data_url(self) -> str:
        return f"data:{self.media_type};base64,{base64.b64encode(self.content).decode()}"


def template_names() -> list[str]:
    return sorted(path.name.removesuffix(_SUFFIX) for path in _FOLDER.glob(f"[!_]*{_SUFFIX}"))


def picture_of(figure: Figure, variant: Variant) -> Picture:
    try:
        if figure.file:
            media_type, tallness = _inspected(figure.file, figure.content)
            width = min(figure.width or _OWN_WIDTH_MM, _TALLEST_MM / tallness)
            content = (
                figure.content if media_type == "image/png" else figure.content.decode("utf-8-sig").encode()
            )
            return Picture(figure.file, content, media_type, width)
        svg = _drawn(figure, variant)
    except SplitmarkError as error:
        raise SplitmarkError(error.cause, figure.place) from None
    natural = re.search(r'width="([0-9.]+)mm"', svg)
    assert natural
    return Picture(figure.template, svg.encode(), "image/svg+xml", figure.width or float(natural[1]))


def _drawn(figure: Figure, variant: Variant) -> str:
    if figure.template not in template_names():
        advice = did_you_mean(figure.template, template_names())
        raise SplitmarkError(f"There is no figure template '{figure.template}'.{advice}")
    values = {name: evaluate(formula, variant.values) for name, formula in figure.parameters.items()}
    parameters = {name: value.item() if hasattr(value, "item") else value for name, value in values.items()}
    labels = {name: variant.render(text) for name, text in figure.labels.items()}
    try:
        return (
            _environment().get_template(figure.template + _SUFFIX).render(parameters, labels=labels).strip()
        )
    except (TemplateError, ArithmeticError, ValueError, TypeError) as error:
        raise SplitmarkError(
            f"The figure '{figure.template}' cannot be drawn: {error}. Check `with`."
        ) from None


def _lettering(text: object) -> Markup:
    """A label as SVG text, in which `$F_c$` is an italic F with a subscript."""
    runs: list[Run] = []
    for index, piece in enumerate(MATH.split(str(text))):
        if index % 3 != 1:
            runs += [Run(piece)] if index % 3 == 0 else simple_runs(piece) or [Run(symbol_text(piece), True)]
    svg, shift = Markup(), 0.0
    for run in (run for run in runs if run.text):
        style = (' font-style="italic"' if run.italic else "") + (' font-size="75%%"' if run.script else "")
        svg += Markup(f'<tspan dy="{_SCRIPT_SHIFT[run.script] - shift:g}"{style}>%s</tspan>') % run.text
        shift = _SCRIPT_SHIFT[run.script]
    return svg


def _short(value: Any) -> Any:
    if isinstance(value, float) and not math.isfinite(value):
        raise ValueError("a length in it is not finite")
    return f"{value:.3f}".rstrip("0").rstrip(".") if isinstance(value, float) else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(_FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_short,
        extensions=["jinja2.ext.do"],
    )
    environment.globals |= {name: getattr(math, name) for name in _MATHS.split()}
    environment.globals |= {"min": min, "max": max, "abs": abs, "zip": zip}
    environment.filters |= {"lettering": _lettering, "number": number_text}
    return environment


@lru_cache(maxsize=64)
def _inspected(name: str, content: bytes) -> tuple[str, float]:
    """The media type of an instructor's picture, and its height over its width."""
    if name.lower().endswith(".svg"):
        return "image/svg+xml", _svg_tallness(name, content)
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=["PNG"]) as image:
            width, height = image.size
            image.verify()
    except Image.DecompressionBombError:
        width = height = MAX_PICTURE_PIXELS
    except (OSError, SyntaxError, ValueError):
        raise SplitmarkError(f"'{name}' is not a PNG picture, or is damaged.") from None
    if width * height > MAX_PICTURE_PIXELS:
        raise SplitmarkError(f"'{name}' is over the limit of {MAX_PICTURE_PIXELS:,} pixels.")
    return "image/png", height / width


def _svg_tallness(name: str, content: bytes) -> float:
    try:
        root = ElementTree.fromstring(content.decode("utf-8-sig"))
    except (ParseError, UnicodeDecodeError, DefusedXmlException):
        raise SplitmarkError(f"'{name}' is not a plain SVG in UTF-8. Save it again as plain SVG.") from None
    elements = list(root.iter())
    if len(elements) > MAX_SVG_ELEMENTS:
        raise SplitmarkError(f"'{name}' is over the limit of {MAX_SVG_ELEMENTS:,} elements.")
    for element in elements:
        tag = element.tag.rpartition("}")[2]
        links = [value.strip() for key, value in element.attrib.items() if key.endswith("href")]
        styles = " ".join([*element.attrib.values(), (element.text or "") if tag == "style" else ""])
        if (
            tag in ("script", "foreignObject")
            or any(key.lower().startswith("on") for key in element.attrib)
            or any(not link.startswith(("#", "data:image/png", "data:image/jpeg")) for link in links)
            or re.search(r"@import|url\(\s*(?!['\"]?(#|data:))", styles, re.IGNORECASE)
        ):
            raise SplitmarkError(f"'{name}' holds a script or a link to another file. Save it as plain SVG.")
    sizes = re.findall(r"[0-9]*\.?[0-9]+", root.get("viewBox") or f"{root.get('width')} {root.get('height')}")
    return float(sizes[-1]) / float(sizes[-2]) if len(sizes) > 1 and all(map(float, sizes[-2:])) else 1.0
