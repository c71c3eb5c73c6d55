"""The review queue, one question at a time across the class. Each decision is saved as it is made."""

from collections.abc import Sequence

from flask import Blueprint, abort, flash, g, request, session
from werkzeug import Response

from bank.errors import SplitmarkError
from generator.exam import Exam
from grader.grading.ledger import Decision, Overtaken, decide
from grader.marking.result import to_half_marks
from grader.review.queue import Case, case_of
from grader.review.reading import read_marks
from splitmark.web.exam_pages import exam_page, issued_exam
from splitmark.web.guards import csrf_token
from splitmark.web.pages import BOTH, Page, Reply, attempt, go
from splitmark.web.saving import version_of
from splitmark.web.screens.bank import scheme_html
from splitmark.web.site import site
from splitmark.web.waiting import waiting_in

_LONGEST_NAME = 80

blueprint = Blueprint("review", __name__)


def examiner() -> str:
    """The name on this form, which the browser then remembers."""
    session["examiner"] = name = " ".join(request.form.get("examiner", "").split())[:_LONGEST_NAME]
    return name


@blueprint.get("/review")
def show() -> Page:
    exam = issued_exam()
    return exam_page("queue", exam=exam, waiting=waiting_in(exam), last=_last("", ""))


@blueprint.route("/review/<label>", methods=BOTH)
def question(label: str) -> Reply:
    exam, roll = issued_exam(), request.args.get("roll")
    if label not in exam.plan.places or (roll is not None and roll not in exam.names):
        abort(404, "This exam has no such question or student.")
    if request.method == "POST" and roll is not None:
        with attempt():
            return _save(exam, case_of(exam, roll, label))
    waiting = waiting_in(exam)
    rolls = [roll] if roll is not None else _in_turn(exam, waiting.get(label, []), request.args.get("after"))
    if not rolls:
        return _move_on(exam, label)
    roll, is_shared = site().desks.take(csrf_token(), (exam.folder, label), rolls)
    case = case_of(exam, roll, label)
    # A form that comes back keeps what it had seen, until its clash has been shown.
    seen = {"version": str(case.version), "answer": _fingerprint(case)}
    if error := g.get("error"):
        for key, clash in {"version": Overtaken, "answer": _NewAnswer}.items():
            seen[key] = seen[key] if isinstance(error, clash) else request.form.get(key, "")
    return exam_page(
        "review",
        case=case,
        place=exam.plan.places[label],
        left=len(waiting.get(label, [])),
        is_shared=is_shared,
        seen=seen,
        suggested=to_half_marks(case.suggestion.marks, case.score.out_of) if case.suggestion else None,
        scheme=scheme_html(case.variant, case.score.out_of),
        last=_last(label, roll),
    )


class _NewAnswer(SplitmarkError):
    """The answer was graded again while it was on the screen."""


def _fingerprint(case: Case) -> str:
    return version_of(repr(case.boxes))


def _in_turn(exam: Exam, rolls: Sequence[str], after: str | None) -> list[str]:
    """Those who follow `after` on the roster, and then those who were passed over."""
    positions = {roll: position for position, roll in enumerate(exam.names)}
    return sorted(rolls, key=lambda roll: positions[roll] <= positions.get(after or "", -1))


def _move_on(exam: Exam, label: str) -> Response:
    """By way of the list, so that a grader never types marks for a new question by habit."""
    flash(f"Nothing in question {exam.plan.places[label].printed_label} awaits review.")
    return go(".show")


def _last(label: str, roll: str) -> tuple[str, str] | None:
    """The label and roll number that this browser last decided here, unless they are the ones on show."""
    name, *last = session.get("decided", ("", "", ""))
    return (last[0], last[1]) if name == g.name and last != [label, roll] else None


def _save(exam: Exam, case: Case) -> Response:
    form = request.form
    if form.get("answer") != _fingerprint(case):
        raise _NewAnswer("This answer has been graded again since you opened it. Read it, and save again.")
    withdraws, typed = form.get("action") == "withdraw", form.get("marks", "").strip()
    if not (withdraws or typed):
        raise SplitmarkError(f"Type the marks, from 0 to {case.score.out_of:g}.")
    marks = None if withdraws else read_marks(typed)
    comment = "" if marks is None else form.get("comment", "").strip()
    decide(exam, [Decision(case.roll, case.label, marks, comment, examiner(), form.get("version", -1, int))])
    site().upkeep.refresh_soon(exam.folder)
    session["decided"] = g.name, case.label, case.roll
    did = "Withdrew the marks" if marks is None else f"Saved {marks:g} of {case.score.out_of:g}"
    flash(f"{did} for roll number {case.roll}.")
    if request.args.get("back") == "student":
        return go("exam.results.student", roll=case.roll)
    return go(".question", label=case.label, after=case.roll)
