"""The styles, script and font. They hold nothing of anyone's, so they need no token."""

from flask import Blueprint, Response, abort, send_file

import templates
from generator.typeset.fonts import MATH_FACE

blueprint = Blueprint("assets", __name__)

_OWN = templates.FOLDER / "web" / "static"
# The types are stated because a Windows registry may call a script plain text.
_FILES = {
    "app.css": (_OWN / "app.css", "text/css"),
    "problem.css": (_OWN / "problem.css", "text/css"),
    "app.js": (_OWN / "app.js", "text/javascript"),
    "icon.svg": (_OWN / "icon.svg", "image/svg+xml"),
    "split-up.css": (templates.FOLDER / "styles" / "feedback.css", "text/css"),
    "math.ttf": (MATH_FACE, "font/ttf"),
}


@blueprint.get("/static/<file>")
def asset(file: str) -> Response:
    path, media_type = _FILES.get(file) or abort(404)
    return send_file(path, media_type, max_age=600)
