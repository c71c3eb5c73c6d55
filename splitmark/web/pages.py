"""Rendering a page, with any mistake beside its form and what was typed kept."""

import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Generic, TypeVar
from urllib.parse import urlencode

from flask import g, redirect, render_template, request, url_for
from werkzeug import Response

from bank.errors import SplitmarkError
from bank.loading import SHIPPED
from grader.grading.ledger import Overtaken
from splitmark.web.advice import for_a_page
from splitmark.web.saving import Clash
from splitmark.web.site import site

Row = TypeVar("Row")
Page = tuple[str, int]
Reply = Page | Response
BOTH = ["GET", "POST"]


def as_mistake(error: SplitmarkError | OSError) -> SplitmarkError:
    if isinstance(error, SplitmarkError):
        return error
    return SplitmarkError(f"{error.strerror or error}.", str(error.filename or ""))


@contextmanager
def attempt() -> Iterator[None]:
    """A mistake ends the block, and is shown on the page that follows."""
    try:
        yield
    except (SplitmarkError, OSError) as error:
        g.setdefault("error", as_mistake(error))


def page(template: str, **context: Any) -> Page:
    error = g.get("error")
    status = 409 if isinstance(error, Clash | Overtaken) else 422 if error else 200
    context = {"error": error, "typed": request.form, **context}
    return render_template(f"web/{template}.html", **context), status


def go(endpoint: str, **values: Any) -> Response:
    return redirect(url_for(endpoint, **values), 303)


def told(message: object) -> str:
    """With remedies that suit a page, and files named from the folder that is served."""
    text = for_a_page(str(message))
    for folder in (SHIPPED, *site().catalogue.named_folders, site().workspace.root):
        text = text.replace(f"{folder}{os.sep}", "") if folder != folder.parent else text
    return text


def url_with(**changes: Any) -> str:
    """This page with another query."""
    query = {**request.args.to_dict(), "token": None, **changes}
    return "?" + urlencode({key: value for key, value in query.items() if value})


@dataclass(frozen=True)
class Paged(Generic[Row]):
    rows: Sequence[Row]
    number: int
    pages: int
    total: int


def paged(rows: Sequence[Row], size: int) -> Paged[Row]:
    pages = max(1, -(-len(rows) // size))
    number = min(max(1, request.args.get("page", 1, type=int)), pages)
    return Paged(rows[(number - 1) * size : number * size], number, pages, len(rows))
