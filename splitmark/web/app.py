"""Puts the app together from its screens."""

import secrets

from flask import Blueprint, Flask
from jinja2 import StrictUndefined

import templates
from bank.numbers import marks_text, number_text
from bank.variant import OPTION_LETTERS
from generator.pages.gravity import standing_alone
from generator.typeset.browser import Browser
from splitmark.commands.common import counted
from splitmark.web import assets, failures, guards, pages
from splitmark.web.catalogue import Catalogue
from splitmark.web.screens import practice
from splitmark.web.settings import MEGABYTE, Settings
from splitmark.web.site import Site
from splitmark.web.workspace import Workspace


def create_app(settings: Settings, port: int = 0) -> Flask:
    app = Flask(__name__, template_folder=templates.FOLDER, static_folder=None)
    app.config.update(
        SECRET_KEY=secrets.token_bytes(32),
        # A browser shares cookies between ports, and two folders may be served at once.
        SESSION_COOKIE_NAME=f"splitmark-{port}",
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=settings.upload_bytes,
        MAX_FORM_MEMORY_SIZE=4 * MEGABYTE,
        MAX_FORM_PARTS=failures.MOST_FILES + 10,
    )
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= {
        "marks": marks_text,
        "number": number_text,
        "counted": counted,
        "standing_alone": standing_alone,
        "told": pages.told,
    }
    app.jinja_env.globals |= {
        "settings": settings,
        "show": Browser(),
        "option_letters": OPTION_LETTERS,
        "csrf_token": guards.csrf_token,
        "url_with": pages.url_with,
    }
    workspace = Workspace(settings.folder.resolve())
    # One's own problems may be those of the next exam, so a classroom gets them only through --bank.
    own = None if settings.practice_only else workspace
    app.extensions["splitmark"] = Site(settings, workspace, Catalogue(settings.bank_folders, own))
    for blueprint in (guards.blueprint, failures.blueprint, assets.blueprint, practice.blueprint):
        app.register_blueprint(blueprint)
    for blueprint in [] if settings.practice_only else _instructors_screens():
        app.register_blueprint(blueprint)
    home = "practice.choose" if settings.practice_only else "exams.listing"
    app.add_url_rule("/", "home", app.view_functions[home])
    return app


def _instructors_screens() -> list[Blueprint]:
    from splitmark.web.exam_pages import exam_blueprint
    from splitmark.web.screens import (
        bank,
        downloads,
        editor,
        exams,
        marks,
        papers,
        questions,
        regrade,
        results,
        review,
        roster,
        submissions,
    )

    of_an_exam = (questions, roster, papers, downloads, submissions, review, marks, regrade, results)
    exam = exam_blueprint([screen.blueprint for screen in of_an_exam])
    return [bank.blueprint, editor.blueprint, exams.blueprint, exam]
