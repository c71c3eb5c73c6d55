"""The class report as a PDF."""

from generator.plan import Plan
from generator.typeset.pdf import Printed, print_pdf
from generator.typeset.pictures import Picture
from grader.reports import wording
from grader.reports.charts import LISTED, charts_of
from grader.reports.drawing import WIDTH_MM, chart_svg
from grader.reports.model import TARGET, ClassStatistics


def print_class_report(plan: Plan, statistics: ClassStatistics, as_of: str) -> Printed:
    pictures = {
        name: Picture(chart.title, chart_svg(chart).encode(), "image/svg+xml", WIDTH_MM)
        for name, chart in charts_of(statistics).items()
    }
    return print_pdf(
        "pages/report.html",
        ["report"],
        WIDTH_MM,
        plan=plan,
        statistics=statistics,
        pictures=pictures,
        as_of=as_of,
        say=wording,
        listed=LISTED,
        target=TARGET,
    )
