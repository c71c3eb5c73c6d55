"""What an exam's folder holds, in a form that two runs can be compared by."""

import sqlite3
from contextlib import closing
from pathlib import Path

import openpyxl
import pypdfium2

from splitmark.cli import app

V1 = Path(__file__).parent.parent / "formats" / "v1"
# Everything but the times.
_QUERIES = (
    *(f"SELECT * FROM {table}" for table in ("meta", "problems", "issued", "students", "floors")),
    "SELECT roll, source, answers, marks FROM submissions ORDER BY roll",
    "SELECT roll, source, answers FROM replaced_submissions",
    "SELECT roll, label, marks FROM decisions",
    "SELECT action, detail FROM log",
)


def command(*arguments):
    """In this process, which is quicker."""
    assert not app(list(map(str, arguments)), standalone_mode=False)


def generating(folder, inputs):
    return [
        *("generate", V1 / "blueprint.yaml", "--roster", inputs / "roster.csv", "--bank", V1 / "problems"),
        *("--out", folder, "--seed", "v1"),
    ]


def content(path):
    """Raises if the file is not whole."""
    if path.suffix == ".sqlite":
        with closing(sqlite3.connect(path)) as record:
            assert record.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            return [record.execute(query).fetchall() for query in _QUERIES]
    if path.suffix == ".pdf":
        assert path.read_bytes().rstrip().endswith(b"%%EOF")
        with pypdfium2.PdfDocument(path) as pdf:
            return [page.get_textpage().get_text_range() for page in pdf]
    if path.suffix == ".xlsx":
        return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}
    return path.read_bytes()


def contents(folder, skip=()):
    """By name. `skip` holds endings of names to leave out."""
    paths = [path for path in sorted(folder.rglob("*")) if not path.name.endswith((".lock", *skip))]
    return {path.relative_to(folder).as_posix(): content(path) for path in paths if path.is_file()}
