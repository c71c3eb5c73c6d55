"""A student's split-up, as a PDF to hand back or as HTML for a web page."""

from markupsafe import Markup

from generator.exam import Edition, Exam, StudentRow
from generator.record import reading
from generator.typeset.browser import Browser
from generator.typeset.layouts import render_layout
from generator.typeset.pdf import Printed, print_pdf
from grader.grading.ledger import read_submission
from grader.grading.scripts import Script, read_scripts
from grader.reports.split_up import split_up, students_copy

_COLUMN_MM = 170.0


def students_script(exam: Exam, roll: str) -> Script:
    """All that the student may see, as plain data."""
    with reading(exam.folder) as record:
        stored = read_submission(record, roll)
    return students_copy(next(read_scripts(exam, [roll])), stored[0].fits if stored else {})


def print_feedback(edition: Edition, row: StudentRow, script: Script, as_of: str) -> Printed:
    """Runs on a worker, which may share no disk with the exam. `script` is a `students_script`."""
    paper = edition.paper(row)
    split = split_up(edition.plan, paper, script)
    return print_pdf(
        "pages/feedback.html",
        ["feedback"],
        _COLUMN_MM,
        plan=edition.plan,
        paper=paper,
        split=split,
        as_of=as_of,
    )


def split_up_html(exam: Exam, roll: str, *, for_examiner: bool = False) -> Markup:
    """A fragment, styled by `styles/feedback.css`. Only an examiner is told why a box is in review."""
    paper = exam.papers[roll]
    script = next(read_scripts(exam, [roll])) if for_examiner else students_script(exam, roll)
    split = split_up(exam.plan, paper, script)
    return Markup(render_layout("pages/_split_up.html", show=Browser(), split=split))
