"""The page for a request that cannot be met."""

from flask import Blueprint, render_template
from werkzeug.exceptions import HTTPException, NotFound

from bank.errors import SplitmarkError
from splitmark.web.pages import as_mistake, told
from splitmark.web.settings import MEGABYTE
from splitmark.web.site import site

MOST_FILES = 5000
_HEADINGS = {403: "Not allowed", 404: "Not found", 413: "Too large", 500: "Something went wrong"}

blueprint = Blueprint("failures", __name__)


def _page(status: int, message: str) -> tuple[str, int]:
    heading = _HEADINGS.get(status, "That could not be done")
    return render_template("web/failure.html", heading=heading, message=message), status


@blueprint.app_errorhandler(HTTPException)
def _refused(error: HTTPException) -> tuple[str, int]:
    settings, message = site().settings, error.description or ""
    if error.code == 413:
        limit = f"{settings.upload_bytes // MEGABYTE} MB"
        message = f"That is over the limit of {limit}, so nothing was kept."
        if not settings.practice_only:
            message = f"That is over the limit of {limit} or {MOST_FILES:,} files, so nothing was kept."
            message += " Send it in several smaller lots."
    elif error.code == 500:
        message = "This is a fault in Splitmark. The details are in the window where it was started."
    elif message == NotFound.description:
        message = "There is no such page here."
    return _page(error.code or 500, message)


@blueprint.app_errorhandler(SplitmarkError)
@blueprint.app_errorhandler(OSError)
def _mistaken(error: SplitmarkError | OSError) -> tuple[str, int]:
    # An unknown problem or roll number is a KeyError too.
    return _page(404 if isinstance(error, KeyError) else 422, told(as_mistake(error)))
