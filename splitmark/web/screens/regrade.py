"""Corrects, widens or cancels a question. Nothing changes until its preview is agreed to."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from flask import Blueprint, request
from werkzeug import Response

from bank.errors import SplitmarkError
from bank.plain import plain_prose
from generator.exam import Exam
from generator.parallel import Stages
from grader.regrading.log import read_log
from grader.regrading.regrade import apply_regrade, preview_regrade
from grader.regrading.request import Preview, Request
from splitmark.commands.common import counted
from splitmark.web.exam_pages import exam_page, issued_exam, latest_job, start_job
from splitmark.web.jobs import Outcome
from splitmark.web.pages import BOTH, Reply, attempt, go
from splitmark.web.site import site

_APPLYING = "Regrading"

blueprint = Blueprint("regrade", __name__)


@blueprint.route("/regrade", methods=BOTH)
def show() -> Reply:
    exam, job = issued_exam(), latest_job()
    if request.method == "POST":
        with attempt():
            if "apply" in request.form:
                return _agree(exam)
            return start_job("Working out the regrade", partial(_preview, exam.folder, _request(exam)))
    preview = job.outcome.value[1] if job and job.outcome and job.outcome.value else None
    is_new_form = "change" in request.form or not (job and (preview or job.error))
    return exam_page(
        "regrade",
        exam=exam,
        targets=list(_targets(exam)),
        preview=None if "change" in request.form else preview,
        # Those who lose come first, so that a long list never hides them.
        movements=sorted(preview.movements, key=lambda each: each.after - each.before) if preview else [],
        own=[each.entry for each in site().catalogue.listing().values() if each.source != "shipped"],
        log=[event for event in read_log(exam.folder) if event.action != "review"],
        typed=request.form if is_new_form or not job else job.typed,
    )


def _targets(exam: Exam) -> Iterator[tuple[str, str]]:
    """Each question and step that has a tolerance, with its name in words."""
    for label, place in exam.plan.places.items():
        problems = [exam.edition.problem(label, each) for each in place.problems]
        steps = {
            name: step
            for problem in problems
            for name, step in problem.steps.items()
            if not (step.exact or step.choices)
        }
        if steps:
            yield label, f"{place.printed_label}: every step"
        for name, step in steps.items():
            yield f"{label}.{name}", f"{place.printed_label}: {plain_prose(step.label)}"


def _request(exam: Exam) -> Request:
    form = request.form
    change, label = form.get("change", ""), form.get("label", "")
    if change not in ("tolerance", "correct", "cancel", "restore", "afresh"):
        raise SplitmarkError("Choose what to change.")
    if change not in ("afresh", "tolerance") and label not in exam.plan.places:
        raise SplitmarkError("Choose the question.")
    return Request(
        correct=_corrections(exam, label, form.get("problem", "")) if change == "correct" else {},
        tolerances={form.get("target", ""): form.get("width", "")} if change == "tolerance" else {},
        cancel=[label] if change == "cancel" else [],
        restore=[label] if change == "restore" else [],
        no_loss="no_loss" in form,
        note=form.get("note", "").strip(),
    )


def _corrections(exam: Exam, label: str, chosen: str) -> dict[str, Path]:
    """Files come only from the bank as it is served, never from a path in the form."""
    files, issued = site().catalogue.bank().files, exam.plan.places[label].problems
    if len(issued) == 1:
        wanted = {label: chosen or issued[0]}
    elif chosen and chosen not in issued:
        raise SplitmarkError(
            f"Students sat different problems as question {label}. Give your corrected copy the name of "
            f"the one that it replaces: {', '.join(issued)}."
        )
    else:
        wanted = {each: each for each in ([chosen] if chosen else issued)}
    for problem_id in (each for each in wanted.values() if each not in files):
        raise SplitmarkError(f"The bank has no {problem_id}. Put the corrected problem in your own bank.")
    return {target: files[problem_id] for target, problem_id in wanted.items()}


def _preview(folder: Path, asked: Request, stages: Stages) -> Outcome:
    return Outcome(value=(asked, preview_regrade(folder, asked, stages=stages)))


def _agree(exam: Exam) -> Response:
    job, agreed_to = latest_job(), request.form["apply"]
    if job and job.title == _APPLYING and job.typed.get("apply") == agreed_to:
        return go(".show")  # a second click
    if not (job and job.id == agreed_to and job.outcome and job.outcome.value):
        raise SplitmarkError(
            "That preview is no longer the latest, so nothing was changed. Preview it again."
        )
    work = partial(_apply, exam.folder, *job.outcome.value)
    return start_job(_APPLYING, work, {**job.typed, "apply": agreed_to})


def _apply(folder: Path, asked: Request, shown: Preview, stages: Stages) -> Outcome:
    done = apply_regrade(folder, asked, lambda preview: preview == shown, stages=stages)
    if not done.applied:
        raise SplitmarkError(
            "The exam has changed since that preview, so nothing was done. Preview it again."
        )
    keys = f" Reprinted {counted(done.keys_printed, 'key')}." * bool(done.keys_printed)
    return Outcome(f"Regraded: {len(shown.gains):,} gained and {len(shown.losses):,} lost.{keys}")
