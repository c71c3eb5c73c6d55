"""Marks from paper scripts, typed in a student at a time."""

from collections.abc import Iterator

from flask import Blueprint, flash, g, request

from bank.errors import SplitmarkError
from generator.exam import Exam
from grader.grading.ledger import Decision, Overtaken, decide
from grader.grading.scripts import Script, read_scripts
from grader.review.reading import read_marks
from grader.submissions.rolls import RollMatcher
from splitmark.web.exam_pages import exam_page, issued_exam
from splitmark.web.pages import BOTH, Reply, attempt, go
from splitmark.web.screens.review import examiner
from splitmark.web.site import site

blueprint = Blueprint("marks", __name__)


@blueprint.route("/marks", methods=BOTH)
def show() -> Reply:
    exam, script, fields = issued_exam(), None, {}
    rolls = list(exam.names)
    with attempt():
        script = _script(exam, _roll(exam, request.args.get("roll", rolls[0])))
    following = rolls[rolls.index(script.roll) + 1 :][:1] if script else []
    if script and request.method == "POST":
        with attempt():
            if decide(exam, list(_decisions(script))):
                site().upkeep.refresh_soon(exam.folder)
                total = _script(exam, script.roll).total
                flash(f"Saved roll number {script.roll}: {total:g} of {exam.plan.marks:g}.")
            else:
                flash(f"Nothing was changed for roll number {script.roll}.")
            return go(".show", roll=following[0]) if following else go("exam.results.show")
        script = _script(exam, script.roll)
    if script:
        fields = _fields(script)
    return exam_page("marks", exam=exam, script=script, fields=fields, following=following)


def _roll(exam: Exam, typed: str) -> str:
    matches = [typed] if typed in exam.names else RollMatcher(exam.names).matches(typed)
    if len(matches) != 1:
        raise SplitmarkError(f"Roll number '{typed}' is not on this exam's roster. Type it in full.")
    return matches[0]


def _script(exam: Exam, roll: str) -> Script:
    return next(read_scripts(exam, [roll]))


def _fields(script: Script) -> dict[str, str]:
    """A form that comes back keeps what it had seen, except of a question whose clash is now on show."""
    error, fields = g.get("error"), dict[str, str]()
    for label, score in script.scores.items():
        marks = "" if score.by_examiner is None else f"{score.by_examiner:g}"
        seen = {
            f"was-{label}": marks,
            f"version-{label}": str(score.decision.version if score.decision else 0),
        }
        if not (isinstance(error, Overtaken) and error.theirs.label == label):
            seen = {key: request.form.get(key, value) for key, value in seen.items()}
        fields |= {f"marks-{label}": request.form.get(f"marks-{label}", marks), **seen}
    return fields


def _decisions(script: Script) -> Iterator[Decision]:
    """Only for the boxes that were changed, so that two graders may share a script."""
    form, name = request.form, examiner()
    for label, score in script.scores.items():
        typed = form.get(f"marks-{label}", "").strip()
        if typed == form.get(f"was-{label}", ""):
            continue
        try:
            marks = read_marks(typed) if typed else None
        except SplitmarkError as error:
            raise SplitmarkError(error.cause, f"Question {label}") from None
        comment = score.decision.comment if score.decision and marks is not None else ""
        yield Decision(script.roll, label, marks, comment, name, form.get(f"version-{label}", -1, int))
