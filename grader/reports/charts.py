"""The report's charts as plain data, from which both the SVG pictures and the workbook's own are drawn."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from textwrap import shorten

from grader.reports.model import TARGET, Attainment, ClassStatistics

# Blue and orange stay apart for colour-blind readers, and in grey.
COLOURS = ("#2B5F8F", "#F0A848")
LISTED = 10
_LABEL_CHARACTERS = 48


@dataclass(frozen=True, kw_only=True)
class Chart:
    """Bars. A value of None has no bar; `number_format` is a spreadsheet's: `0`, `0%` or `0.00`."""

    title: str
    categories: Sequence[str]
    series: Mapping[str, Sequence[float | None]]
    value_axis: str
    category_axis: str = ""
    number_format: str = "0"
    limits: tuple[float, float] | None = None
    horizontal: bool = False
    stacked: bool = False
    intervals: Sequence[tuple[float, float] | None] = ()


def charts_of(statistics: ClassStatistics) -> dict[str, Chart]:
    """By name. One that would have nothing to show is left out."""
    charts = {
        "distribution": _distribution(statistics),
        "reliability": Chart(
            title="Reliability",
            categories=["This paper"],
            series={"Reliability": [statistics.reliability.value]},
            value_axis="0 is chance, 1 is perfectly consistent",
            number_format="0.00",
            limits=(0, 1),
            horizontal=True,
        ),
        "difficulty": Chart(
            title="Difficulty (lower is harder)",
            categories=[question.label for question in statistics.questions],
            series={"Mean share of marks": [question.difficulty for question in statistics.questions]},
            value_axis="Mean share of marks",
            category_axis="Question",
            number_format="0%",
            limits=(0, 1),
        ),
        "discrimination": _discrimination(statistics),
        "steps": _steps(statistics),
        "mistakes": _mistakes(statistics),
        "outcomes": _attainment("Attainment by course outcome", statistics.outcomes),
        "levels": _attainment("Attainment by Bloom level", statistics.levels),
    }
    return {
        name: chart
        for name, chart in charts.items()
        if statistics.totals.present
        and any(value is not None for values in chart.series.values() for value in values)
    }


def _short(text: str) -> str:
    return shorten(text, _LABEL_CHARACTERS, placeholder=" …")


def _distribution(statistics: ClassStatistics) -> Chart:
    totals = statistics.totals
    series = {"Final": [band.final for band in totals.bands]}
    if totals.provisional:
        series["Provisional"] = [band.provisional for band in totals.bands]
    return Chart(
        title="Score distribution",
        categories=[band.label for band in totals.bands],
        series=series,
        value_axis="Students",
        category_axis=f"Total, out of {totals.out_of:g}",
        stacked=True,
    )


def _discrimination(statistics: ClassStatistics) -> Chart:
    intervals = [question.interval for question in statistics.questions]
    lowest = min((interval[0] for interval in intervals if interval), default=0)
    return Chart(
        title="Discrimination (higher is better)",
        categories=[question.label for question in statistics.questions],
        series={"Discrimination": [question.discrimination for question in statistics.questions]},
        value_axis="Correlation with the rest",
        category_axis="Question",
        number_format="0.00",
        limits=(0 if lowest >= 0 else -0.5 if lowest >= -0.5 else -1, 1),
        intervals=intervals,
    )


def _steps(statistics: ClassStatistics) -> Chart:
    steps = [step for step in statistics.steps[:LISTED] if step.fell]
    return Chart(
        title="Steps where the class fell",
        categories=[_short(f"{step.label}: {step.step}") for step in steps],
        series={"Went wrong": [step.wrong for step in steps], "Stopped": [step.stopped for step in steps]},
        value_axis="Students",
        horizontal=True,
        stacked=True,
    )


def _mistakes(statistics: ClassStatistics) -> Chart:
    mistakes = statistics.mistakes[:LISTED]
    return Chart(
        title="Commonest mistakes",
        categories=[_short(f"{each.label}, {each.where}: {each.mistake}") for each in mistakes],
        series={"Students": [each.students for each in mistakes]},
        value_axis="Students",
        horizontal=True,
    )


def _attainment(title: str, rows: Sequence[Attainment]) -> Chart:
    return Chart(
        title=title,
        categories=[_short(row.name) for row in rows],
        series={
            "Mean share of marks": [row.mean for row in rows],
            f"Students reaching {TARGET}%": [row.share_reaching() for row in rows],
        },
        value_axis="",
        number_format="0%",
        limits=(0, 1),
    )
