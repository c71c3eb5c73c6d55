"""Draws a chart as SVG, with its lettering as outlines so that it looks the same everywhere."""

import io
import math
import warnings
from threading import Lock
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MaxNLocator

from generator.tables.writing import cell_text
from grader.reports.charts import COLOURS, Chart
from grader.reports.wording import decimal, percent

WIDTH_MM = 175.0
_MM_PER_INCH = 25.4
_MOST_BARS_LABELLED = 26
_MOST_TICKS = 50
_CHARACTERS_ACROSS = 125
_STYLE: dict[Any, Any] = {
    "font.family": ["STIXGeneral", "DejaVu Sans"],
    "font.size": 9,
    "text.parse_math": False,
    "svg.fonttype": "path",
    "svg.hashsalt": "splitmark",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "axes.linewidth": 0.6,
    "grid.color": "#E2E2E2",
    "grid.linewidth": 0.5,
    "legend.frameon": False,
}
# Matplotlib's settings are global, and a web server draws from several threads.
_DRAWING = Lock()


def chart_svg(chart: Chart) -> str:
    """One `<svg>` element, to put in a page or to serve as a file."""
    height_mm = 14 + 5.2 * len(chart.categories) + 5 * len(chart.series) if chart.horizontal else 58
    with _DRAWING, matplotlib.rc_context(), warnings.catch_warnings():
        matplotlib.rcdefaults()
        matplotlib.rcParams.update(_STYLE)
        # The table beside the chart has the name in full, in the system's fonts.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure(figsize=(WIDTH_MM / _MM_PER_INCH, height_mm / _MM_PER_INCH), layout="constrained")
        axes = figure.add_subplot()
        _draw_bars(axes, chart)
        _draw_axes(axes, chart)
        figure.suptitle(chart.title, x=0.005, ha="left", fontweight="bold", fontsize=10)
        if len(chart.series) > 1:
            figure.legend(loc="upper right", ncols=len(chart.series), borderaxespad=0)
        metadata = dict.fromkeys(("Date", "Creator", "Format", "Type"))
        figure.savefig(svg := io.StringIO(), format="svg", metadata=metadata)
    return "<svg" + svg.getvalue().partition("<svg")[2]


def _text(chart: Chart, value: float) -> str:
    if chart.number_format == "0":
        return f"{value:,.0f}"
    return percent(value) if chart.number_format == "0%" else decimal(value)


def _draw_bars(axes: Axes, chart: Chart) -> None:
    count, abreast = len(chart.categories), 1 if chart.stacked else len(chart.series)
    width, ends = 0.72 / abreast, [0.0] * count
    draw: Any = axes.barh if chart.horizontal else axes.bar
    for number, (name, values) in enumerate(chart.series.items()):
        shift = 0 if chart.stacked else (number - (abreast - 1) / 2) * width
        starts, lengths = ends if chart.stacked else [0.0] * count, [value or 0.0 for value in values]
        ends = [start + length for start, length in zip(starts, lengths, strict=True)]
        bars = draw([at + shift for at in range(count)], lengths, width, starts, color=COLOURS[number])
        bars.set_label(name)
        is_outermost = not chart.stacked or number == len(chart.series) - 1
        if is_outermost and not chart.intervals and count * abreast <= _MOST_BARS_LABELLED:
            labels = ["–" if v is None else _text(chart, end) for v, end in zip(values, ends, strict=True)]
            axes.bar_label(bars, labels, padding=2, fontsize=8)
    for at, interval in enumerate(chart.intervals):
        if interval:
            axes.plot([at, at], interval, color=COLOURS[1], linewidth=1.2, marker="_", markersize=4)
        else:
            axes.annotate("–", (at, 0), (0, 2), textcoords="offset points", ha="center", fontsize=8)
    if chart.intervals:
        axes.axhline(0, color="black", linewidth=0.6)
    low, high = chart.limits or (0, max(1.0, *ends) * 1.1)
    (axes.set_xlim if chart.horizontal else axes.set_ylim)(low, high)


def _draw_axes(axes: Axes, chart: Chart) -> None:
    across, along = (axes.yaxis, axes.xaxis) if chart.horizontal else (axes.xaxis, axes.yaxis)
    count = len(chart.categories)
    shown = range(0, count, math.ceil(count / _MOST_TICKS))
    labels = [cell_text(chart.categories[at]) for at in shown]
    across.set_ticks(shown, labels)
    across.set_tick_params(length=0)
    across.set_label_text(chart.category_axis)
    along.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10], integer=chart.number_format == "0"))
    along.set_major_formatter(FuncFormatter(lambda value, _: _text(chart, value)))
    along.set_label_text(chart.value_axis)
    along.grid(True)
    if chart.horizontal:
        axes.set_ylim(count - 0.4, -0.6)
        return
    spare = max(0, 5 - count) / 2 + 0.6
    axes.set_xlim(-spare, count - 1 + spare)
    if (max(map(len, labels)) + 1) * len(labels) > _CHARACTERS_ACROSS:
        for label in axes.get_xticklabels():
            label.set(rotation=45, ha="right", rotation_mode="anchor")
