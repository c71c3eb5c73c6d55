"""What the screens of one exam share: its folder, its tabs and its background work."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, cast

from flask import Blueprint, abort, g, request
from werkzeug import Response

from generator.exam import Exam, open_exam
from generator.parallel import Stages
from splitmark.web.drafts import Draft
from splitmark.web.jobs import Job, Outcome
from splitmark.web.pages import Page, go, page
from splitmark.web.site import site
from splitmark.web.workspace import is_issued

_DRAFT_TABS = {"questions": "Questions", "roster": "Roster", "papers": "Papers"}
_TABS = _DRAFT_TABS | {
    "submissions": "Submissions",
    "review": "Review",
    "marks": "Paper marks",
    "regrade": "Regrade",
    "results": "Results",
}


def exam_blueprint(screens: Sequence[Blueprint]) -> Blueprint:
    """Each screen's first view is called `show`. None of them is passed the exam's name."""
    blueprint = Blueprint("exam", __name__, url_prefix="/exams/<name>")

    @blueprint.url_value_preprocessor
    def take_name(endpoint: str | None, values: dict[str, Any] | None) -> None:
        g.name = (values or {}).pop("name")

    @blueprint.url_defaults
    def give_name(endpoint: str, values: dict[str, Any]) -> None:
        values.setdefault("name", g.get("name"))

    # After the guards, so that without the token nobody learns which exams there are.
    @blueprint.before_request
    def find_folder() -> None:
        g.folder = site().workspace.exams().get(g.name) or abort(404, "There is no such exam here.")
        # Noted before the page is made, so that a job which ends meanwhile still has the page loaded again.
        g.busy = site().jobs.running(g.folder)

    blueprint.add_url_rule("", "open", _open)
    blueprint.add_url_rule("/progress", "progress", _progress)
    for screen in screens:
        blueprint.register_blueprint(screen)
    return blueprint


def _open() -> Response:
    return go("exam.papers.show" if is_issued(folder()) else "exam.questions.show")


def _progress() -> dict[str, Any]:
    if job := site().jobs.running(folder()):
        return {"running": True, "stage": job.stage, "done": job.done, "total": job.total}
    return {"running": False}


def folder() -> Path:
    return cast(Path, g.folder)


def issued_exam() -> Exam:
    if "exam" not in g:
        if not is_issued(folder()):
            abort(go("exam.papers.show"))
        g.exam = open_exam(folder())
    return cast(Exam, g.exam)


def _screen() -> str:
    return (request.blueprint or "").rpartition(".")[2]


def latest_job() -> Job | None:
    """Of those that this screen started."""
    return site().jobs.latest(folder(), _screen())


def start_job(
    title: str, work: Callable[[Stages], Outcome], typed: Mapping[str, str] | None = None
) -> Response:
    """`work` runs after the request has ended, so it must take all that it needs with it."""
    form = {key: text for key, text in request.form.items() if key != "csrf"}
    site().jobs.start(folder(), Job(_screen(), title, form if typed is None else typed), work)
    return go(".show")


def exam_page(template: str, **context: Any) -> Page:
    issued, job = is_issued(folder()), latest_job()
    typed = job.typed if job and job.error and request.method == "GET" else request.form
    shared = {
        "exam_title": issued_exam().plan.title if issued else Draft(folder()).title,
        "issued": issued,
        "tabs": _TABS if issued else _DRAFT_TABS,
        "screen": _screen(),
        "job": job,
        "busy": g.get("busy"),
        "typed": typed,
    }
    return page(template, **{**shared, **context})
