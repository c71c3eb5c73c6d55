"""Joins PDFs into one."""

import io
from collections.abc import Iterable
from contextlib import ExitStack

import pikepdf


def bound(documents: Iterable[bytes], double_sided: bool = False) -> bytes:
    """If `double_sided`, a blank page follows each document that ends on the front of a sheet."""
    with ExitStack() as opened:
        book = opened.enter_context(pikepdf.new())
        for document in documents:
            pages = opened.enter_context(pikepdf.open(io.BytesIO(document))).pages
            book.pages.extend(pages)
            if double_sided and len(pages) % 2:
                book.add_blank_page(page_size=(float(pages[0].mediabox[2]), float(pages[0].mediabox[3])))
        saved = io.BytesIO()
        book.save(saved, deterministic_id=True)
    return saved.getvalue()
