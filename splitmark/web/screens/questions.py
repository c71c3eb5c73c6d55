"""An exam's questions: pick them, with a running total and the coverage of each course outcome."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from flask import Blueprint, flash, g, redirect, request, url_for
from ruamel.yaml.comments import CommentedMap

from bank.errors import SplitmarkError
from bank.problem import Problem
from generator.plan import Place, Plan, choice_notes
from grader.review.reading import read_marks
from splitmark.web.drafts import Change, Draft, changed, entry_paths
from splitmark.web.exam_pages import exam_page, folder, issued_exam
from splitmark.web.pages import BOTH, Reply, attempt, go, url_with
from splitmark.web.saving import SAVING, Clash, version_of
from splitmark.web.screens.bank import search
from splitmark.web.screens.editor import difference_of
from splitmark.web.site import site
from splitmark.web.workspace import BLUEPRINT, is_issued

DETAILS = ("title", "institution", "course", "date", "duration", "answer")

blueprint = Blueprint("questions", __name__)


@dataclass(frozen=True)
class Row:
    """`entry` says where the blueprint names the problem, as `1.0`; it is empty for a pick."""

    place: Place
    problems: Sequence[Problem]
    note: str
    entry: str


def coverage(rows: Sequence[Row]) -> dict[str, float]:
    """The marks on offer for each outcome. A place that varies is shared between its problems."""
    marks: dict[str, float] = defaultdict(float)
    for row in rows:
        for problem in row.problems:
            marks[problem.outcome or "No outcome"] += row.place.marks / len(row.problems)
    return dict(sorted(marks.items()))


def _paper() -> dict[str, Any]:
    plan: Plan | None = None
    rows: list[Row] = []
    if is_issued(folder()):
        exam = issued_exam()
        plan, notes = exam.plan, choice_notes(exam.plan.root)
        for label, place in plan.places.items():
            problems = [exam.edition.problem(label, each) for each in place.problems]
            rows.append(Row(place, problems, notes.get(label, ""), ""))
    else:
        with attempt():
            draft, bank = Draft(folder()), site().catalogue.bank()
            if plan := draft.plan(bank, text := draft.text):
                notes, paths = choice_notes(plan.root), entry_paths(draft.blueprint(text).spec)
                for (label, place), path in zip(plan.places.items(), paths, strict=True):
                    problems, entry = [bank[each] for each in place.problems], ".".join(map(str, path or ()))
                    rows.append(Row(place, problems, notes.get(label, ""), entry))
    return {"plan": plan, "rows": rows, "coverage": coverage(rows)}


def _draft() -> Draft:
    if is_issued(folder()):
        raise SplitmarkError("This exam is issued, so its questions are fixed. See Regrade.")
    if site().jobs.running(folder()):
        raise SplitmarkError("The papers are being generated, so the questions cannot be changed now.")
    return Draft(folder())


@blueprint.route("/questions", methods=BOTH)
def show() -> Reply:
    if request.method == "POST":
        with attempt():
            _act(_draft())
            return go(".show")
    if is_issued(folder()):
        return exam_page("questions", **_paper())
    draft, details = Draft(folder()), {}
    with attempt():
        spec = draft.blueprint().spec
        details = {key: getattr(spec, key) or "" for key in DETAILS}
    return exam_page("questions", version=draft.version, details=details, **_paper())


@blueprint.route("/questions/add", methods=BOTH)
def add() -> Reply:
    draft = _draft()
    if request.method == "POST":
        with attempt():
            problem = site().catalogue.bank()[request.form.get("add", "")]
            _change(draft, partial(_add, problem.id))
            flash(f"Added {problem.title}.")
            return redirect(url_for(".add") + url_with(added=problem.id), 303)
    return exam_page("add-questions", version=draft.version, **search(20), **_paper())


@blueprint.route("/blueprint", methods=BOTH)
def text() -> Reply:
    draft, difference = Draft(folder()), ""
    if request.method == "GET":
        return exam_page("blueprint", text=_draft().text, version=draft.version, difference="")
    typed, version = request.form["text"], request.form.get("version", "")
    with attempt():
        _draft().save(typed, version, site().catalogue.bank())
        flash("Saved.")
        return go(".show")
    if isinstance(clash := g.get("error"), Clash):
        version, difference = version_of(clash.theirs), difference_of(clash.theirs, typed)
    return exam_page("blueprint", text=typed, version=version, difference=difference)


def _act(draft: Draft) -> None:
    action = request.form.get("action", "")
    if action == "pick-again":
        draft.pick_again()
    elif action == "details":
        _change(draft, _set_details)
        flash("Saved.")
    else:
        _change(draft, partial(_rearrange, action))


def _change(draft: Draft, change: Change) -> None:
    with SAVING:
        if (version := request.form.get("version", "")) != draft.version:
            raise Clash(draft.text)
        try:
            draft.save(changed(draft.text, change), version, site().catalogue.bank())
        except SplitmarkError as error:
            # A line of the blueprint would be one of a text that was never saved.
            place = "" if error.place.startswith(BLUEPRINT) else error.place
            raise SplitmarkError(error.cause, place) from None


def _set_details(data: Any) -> None:
    if request.form.get("answer", "").strip() != str(data.get("answer", "")):
        data.pop("marks", None)
    for key in DETAILS:
        value = " ".join(request.form.get(key, "").split())
        if not value:
            data.pop(key, None)
        elif key in data:
            data[key] = value
        else:
            data.insert(sum(each in data for each in DETAILS), key, value)


def _add(problem_id: str, data: Any) -> None:
    data.pop("marks", None)  # The stated total would no longer hold.
    data["questions"] = data.get("questions") or []
    data["questions"].append(CommentedMap(problem=problem_id))


def _rearrange(action: str, data: Any) -> None:
    """Takes the marks typed for every question, and then moves or removes one."""
    for key, typed in request.form.items():
        if key.startswith("marks-") and typed.strip() != request.form.get(f"was-{key[6:]}"):
            siblings, index = _entry(data, key[6:])
            if not (marks := read_marks(typed)):
                raise SplitmarkError("A question needs more than 0 marks.")
            siblings[index]["marks"] = int(marks) if marks.is_integer() else marks
            data.pop("marks", None)
    verb, _, entry = action.partition(" ")
    if verb in ("up", "remove"):
        siblings, index = _entry(data, entry)
        question = siblings.pop(index)
        if verb == "up":
            siblings.insert(max(0, index - 1), question)
        else:
            data.pop("marks", None)


def _entry(data: Any, entry: str) -> tuple[Any, int]:
    try:
        *within, index = map(int, entry.split("."))
        for each in within:
            data = data["questions"][each]
        data["questions"][index]["problem"]
    except (ValueError, LookupError):
        raise SplitmarkError("That question is no longer on the paper.") from None
    return data["questions"], index
