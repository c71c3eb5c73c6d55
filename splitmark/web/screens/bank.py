"""The bank: search it, and see a problem with its working."""

import secrets
from typing import Any

from flask import Blueprint, request
from markupsafe import Markup

from bank.variant import Variant
from generator.pages.key import solution
from generator.typeset.browser import Browser
from generator.typeset.layouts import render_layout
from splitmark.web.catalogue import FILTERS
from splitmark.web.pages import Page, attempt, page, paged
from splitmark.web.site import site

blueprint = Blueprint("bank", __name__)


def search(size: int) -> dict[str, Any]:
    """The problems that the query asks for, and what each filter may be set to."""
    listed = site().catalogue.listing().values()
    return {
        "found": paged([each for each in listed if each.matches(request.args)], size),
        "filters": {name: sorted({each.value(name) for each in listed} - {""}) for name in FILTERS},
    }


def scheme_html(variant: Variant, marks: float | None = None) -> Markup:
    solutions = [solution(variant, "", marks or variant.problem.marks)]
    return Markup(render_layout("pages/solutions.html", show=Browser(), solutions=solutions))


@blueprint.get("/bank")
def listing() -> Page:
    return page("bank", **search(50))


@blueprint.get("/bank/problems/<path:problem_id>")
def problem(problem_id: str) -> Page:
    catalogue, scheme, has_numbers = site().catalogue, None, False
    bank = catalogue.bank()
    if problem_id not in bank:
        bank[problem_id]  # raises, with the nearest id
    with attempt():
        variant = bank[problem_id].draw(request.args.get("seed"))
        scheme, has_numbers = scheme_html(variant), bool(variant.given or variant.problem.shuffle)
    return page(
        "problem",
        listed=catalogue.listing()[problem_id],
        scheme=scheme,
        next_seed=secrets.token_hex(3) if has_numbers else None,
    )
