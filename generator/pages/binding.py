"""Joins PDFs into one."""

import io
from collections.abc import Iterable

import pikepdf


def bound(documents: Iterable[bytes], double_sided: bool = False) -> bytes:
    """If `double_sided`, a blank page follows each document that ends on the front of a sheet."""
    with pikepdf.new() as book:
        for document in documents:
            # pikepdf copies a page's streams at once, so its source need not stay in memory.
            with pikepdf.open(io.BytesIO(document)) as source:
                book.pages.extend(source.pages)
                if double_sided and len(source.pages) % 2:
                    _, _, width, height = source.pages[0].mediabox
                    book.add_blank_page(page_size=(float(width), float(height)))
        saved = io.BytesIO()
        book.save(saved, deterministic_id=True)
    return saved.getvalue()
