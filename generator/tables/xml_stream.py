"""Streams one XML part of a workbook through a handler, so that no tree is held in memory."""

from collections.abc import Callable
from xml.parsers import expat
from zipfile import ZipFile

from bank.errors import SplitmarkError

Attributes = dict[str, str]
_CHUNK_BYTES = 2**20


def stream(
    archive: ZipFile,
    part: str,
    start: Callable[[str, Attributes], None],
    end: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Tags keep their prefixes, as written."""
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = text
    with archive.open(part) as file:
        while chunk := file.read(_CHUNK_BYTES):
            parser.Parse(chunk, False)
    parser.Parse(b"", True)


def _refuse_doctype(*_: object) -> None:
    # Entities are declared there, and can expand without bound. No spreadsheet program writes one.
    raise SplitmarkError("The workbook holds an XML document type, which is not read. Ask for a fresh copy.")
