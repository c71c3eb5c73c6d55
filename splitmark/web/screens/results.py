"""The class's results with charts, any student's split-up, and the reports."""

from functools import lru_cache, partial
from pathlib import Path

from flask import Blueprint, Response, abort, g, request

from generator.exam import open_exam, read_student
from generator.issuing.printing import file_of
from generator.parallel import Stages
from generator.record import reading
from grader.grading.scripts import read_scripts
from grader.reports import wording
from grader.reports.charts import Chart, charts_of
from grader.reports.feedback import split_up_html
from grader.reports.freshness import CLASS_PDF, CLASS_WORKBOOK, FEEDBACK, feedback_file, withdraw_stale
from grader.reports.model import ClassStatistics
from grader.reports.statistics import class_statistics
from splitmark.web.exam_pages import exam_page, issued_exam, start_job
from splitmark.web.jobs import Outcome
from splitmark.web.pages import BOTH, Page, Reply, attempt, paged
from splitmark.web.upkeep import state_of
from splitmark.web.workspace import holds_file

# A chart's own styles are inline. It can run nothing and fetch nothing.
_CHART_POLICY = "default-src 'none'; style-src 'unsafe-inline'; sandbox"

blueprint = Blueprint("results", __name__)


@lru_cache(maxsize=8)
def _statistics(folder: Path, state: tuple[object, ...]) -> ClassStatistics:
    return class_statistics(open_exam(folder))


@blueprint.route("/results", methods=BOTH)
def show() -> Reply:
    exam = issued_exam()
    if request.method == "POST":
        return start_job("Making the reports", partial(_report, exam.folder))
    if not g.busy:
        with attempt():
            withdraw_stale(exam.folder)
    statistics, wanted = _statistics(exam.folder, state_of(exam.folder)), request.args.get("q", "").casefold()
    students = paged(
        [roll for roll, name in exam.names.items() if wanted in f"{roll} {name}".casefold()], 100
    )
    return exam_page(
        "results",
        plan=exam.plan,
        statistics=statistics,
        say=wording,
        charts={name: _described(chart) for name, chart in charts_of(statistics).items()},
        students=students,
        scripts=list(read_scripts(exam, students.rows)),
        reports=[name for name in (CLASS_PDF, CLASS_WORKBOOK) if holds_file(exam.folder, name)],
        feedback=sum(1 for _ in (exam.folder / FEEDBACK).glob("*.pdf")),
    )


def _described(chart: Chart) -> str:
    """Its figures in words, for a screen reader."""
    form = {"0": "{:.0f}", "0%": "{:.0%}"}.get(chart.number_format, "{:.2f}")
    sentences = [chart.title]
    for name, values in chart.series.items():
        pairs = zip(chart.categories, values, strict=True)
        bars = (f"{category}: {form.format(value)}" for category, value in pairs if value is not None)
        sentences.append(f"{name}. {'; '.join(bars)}")
    return ". ".join(sentences)


def _report(folder: Path, stages: Stages) -> Outcome:
    from grader.reports.writing import write_reports

    letters = " ".join(sorted(write_reports(folder, stages=stages).missing_glyphs)[:20])
    warning = f"No font on this machine has {letters}, so boxes are printed instead."
    return Outcome("The reports are ready.", [warning] if letters else [])


@blueprint.get("/charts/<chart>.svg")
def chart(chart: str) -> Response:
    from grader.reports.drawing import chart_svg

    folder = issued_exam().folder
    found = charts_of(_statistics(folder, state_of(folder))).get(chart) or abort(404)
    return Response(
        chart_svg(found), mimetype="image/svg+xml", headers={"Content-Security-Policy": _CHART_POLICY}
    )


@blueprint.get("/student")
def student() -> Page:
    exam, roll = issued_exam(), request.args.get("roll", "")
    with reading(exam.folder) as record:
        row = read_student(record, roll)
    files = {
        "Paper": file_of("papers", row),
        "Key": file_of("keys", row),
        "Feedback": feedback_file(row.stem),
    }
    return exam_page(
        "student",
        student=row,
        plan=exam.plan,
        split_up=split_up_html(exam, roll, for_examiner=True),
        files={title: name for title, name in files.items() if holds_file(exam.folder, name)},
    )
