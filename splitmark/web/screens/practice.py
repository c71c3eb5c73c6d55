"""Endless variants against the full marker. The code names the variant, so the server keeps nothing."""

import secrets
from collections import defaultdict
from functools import partial

from flask import Blueprint, abort, request

from bank.listing import Entry
from bank.variant import Variant
from generator.sheets.layout import ANSWER_BOX, EQUATION_SUFFIX
from grader.practice import (
    Feedback,
    checklist,
    exercise_for,
    feedback,
    hint_for,
    new_exercise,
    ticked_marks,
    working_for,
)
from grader.practice.codes import CHANGED
from splitmark.web.pages import BOTH, Reply, attempt, go, page
from splitmark.web.site import site

blueprint = Blueprint("practice", __name__)


def _entries() -> list[Entry]:
    return [each.entry for each in site().catalogue.listing().values() if not each.fault]


@blueprint.get("/practice")
def choose() -> Reply:
    if "code" in request.args:
        with attempt():
            exercise = exercise_for(site().catalogue.bank(), request.args["code"])
            return go("practice.work", code=exercise.code, changed="yes" if exercise.changed else None)
    topics: dict[str, dict[str, list[Entry]]] = defaultdict(lambda: defaultdict(list))
    for entry in _entries():
        topics[entry.topic][entry.kind].append(entry)
    return page("practice", topics=topics)


@blueprint.get("/practice/new")
def new() -> Reply:
    """New numbers for a `problem`, or for any of a `topic` and `kind` but the one that it comes `after`."""
    query, bank = request.args, site().catalogue.bank()
    if not (problem_id := query.get("problem")):
        pool = [
            entry.id
            for entry in _entries()
            if query.get("topic", entry.topic) == entry.topic and query.get("kind", entry.kind) == entry.kind
        ] or abort(404, "There is no question of that topic and kind.")
        problem_id = secrets.choice([each for each in pool if each != query.get("after")] or pool)
    return go(".work", code=new_exercise(bank[problem_id]).code)


@blueprint.route("/practice/<code>", methods=BOTH)
def work(code: str) -> Reply:
    exercise, form = exercise_for(site().catalogue.bank(), code), request.form
    variant = exercise.variant
    boxes = list(variant.problem.steps) or [ANSWER_BOX]
    hinted, revealed, forfeited = (
        set(form.getlist(key)).intersection(boxes) for key in ("hinted", "revealed", "forfeited")
    )
    verb, _, focus = form.get("action", "").partition(" ")
    told = None
    if request.method == "POST":
        with attempt():
            told = _marked(variant, boxes, forfeited)
            if verb == "hint" and focus in boxes:
                hinted.add(focus)
            elif verb == "show" and focus in boxes:
                revealed.add(focus)
                # Seeing the answer costs nothing once the step has earned its marks, or cannot be judged.
                if told.boxes[focus].verdict in ("blank", "implied", "wrong"):
                    forfeited.add(focus)
                    told = _marked(variant, boxes, forfeited)
    points = checklist(variant)
    ticks = [len(form.getlist(f"tick-{index}")) for index in range(len(points))]
    return page(
        "exercise",
        exercise=exercise,
        variant=variant,
        changed=CHANGED if exercise.changed or "changed" in request.args else "",
        feedback=told,
        focus=focus,
        hinted=hinted,
        revealed=revealed,
        forfeited=forfeited,
        hint_for=partial(hint_for, variant),
        working_for=partial(working_for, variant),
        points=points,
        ticked=ticked_marks(points, ticks) if verb == "count" else None,
    )


def _marked(variant: Variant, boxes: list[str], forfeited: set[str]) -> Feedback:
    answers, equations = (
        {name: text for name in boxes if (text := request.form.get(f"box.{name}{suffix}", "").strip())}
        for suffix in ("", EQUATION_SUFFIX)
    )
    return feedback(variant, answers, equations, forfeited)
