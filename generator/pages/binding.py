"""Joins PDFs into one."""

import io
from collections.abc import Iterable
from contextlib import ExitStack

import pikepdf


def bound(documents: Iterable[bytes]) -> bytes:
    with ExitStack() as opened:
        book = opened.enter_context(pikepdf.new())
        for document in documents:
            book.pages.extend(opened.enter_context(pikepdf.open(io.BytesIO(document))).pages)
        saved = io.BytesIO()
        book.save(saved, deterministic_id=True)
    return saved.getvalue()
