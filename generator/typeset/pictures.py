"""A figure as a picture: a shipped template drawn with the variant's numbers, or an instructor's own file."""

import base64
import math
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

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
from generator.typeset.own_pictures import at_print_size, inspected

MAX_REPEATS = 1000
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


@cache
def template_names() -> list[str]:
    return sorted(path.name.removesuffix(_SUFFIX) for path in _FOLDER.glob(f"[!_]*{_SUFFIX}"))


def check_names(figure: Figure) -> None:
    """A misspelt label would be left off the figure in silence, and its value with it."""
    if figure.template not in template_names():
        return
    source = (_FOLDER / f"{figure.template}{_SUFFIX}").read_text(encoding="utf-8")
    known = {word.rstrip("0123456789") for word in re.findall(r"\w+", source)}
    for name in (*figure.parameters, *figure.labels):
        if name.rstrip("0123456789") not in known:
            head = " ".join(source[2 : source.index("#}")].split())
            takes = re.search(r"\b(with|labels):.*", head)
            advice = f" It takes: {takes[0]}" if takes else " It takes nothing"
            raise SplitmarkError(f"The figure '{figure.template}' has no '{name}'.{advice}.", figure.place)


def picture_of(figure: Figure, variant: Variant) -> Picture:
    try:
        if figure.file:
            media_type, tallness = inspected(figure.file, figure.content)
            width = min(figure.width or _OWN_WIDTH_MM, _TALLEST_MM / tallness)
            if media_type == "image/png":
                content = at_print_size(figure.file, figure.content, width)
            else:
                content = figure.content.decode("utf-8-sig").encode()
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
        return _rendered(figure.template, tuple(parameters.items()), tuple(labels.items()))
    except (TemplateError, ArithmeticError, ValueError, TypeError, LookupError) as error:
        raise SplitmarkError(
            f"The figure '{figure.template}' cannot be drawn: {error}. Check `with`."
        ) from None


@lru_cache(maxsize=256)
def _rendered(name: str, parameters: tuple[tuple[str, Any], ...], labels: tuple[tuple[str, str], ...]) -> str:
    return _environment().get_template(name + _SUFFIX).render(dict(parameters), labels=dict(labels)).strip()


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


def _bounded_range(*bounds: int) -> range:
    """A problem's numbers decide how many studs or hatch lines a template draws."""
    if range(*bounds)[MAX_REPEATS:]:
        raise ValueError(f"it is over the limit of {MAX_REPEATS:,} repeated parts")
    return range(*bounds)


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
    environment.globals |= {"min": min, "max": max, "abs": abs, "zip": zip, "range": _bounded_range}
    environment.filters |= {"lettering": _lettering, "number": number_text}
    return environment
