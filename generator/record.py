"""`exam.sqlite`: its format, and safe ways to open and change it. See docs/exam-folder.md."""

import json
import logging
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from bank.errors import SplitmarkError
from generator.files import is_disk_full, replacing, write_error

FORMAT_VERSION = 1
RECORD_NAME = "exam.sqlite"
WAIT_SECONDS = 60
_QUIET_SECONDS = 1
_READ_ONLY = "This exam cannot be changed here. Copy it to a folder that you may write to."
_APPLICATION_ID = int.from_bytes(b"SPMK", "big")
_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE meta (key TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE problems (revision INTEGER PRIMARY KEY, frozen TEXT NOT NULL);
CREATE TABLE issued (
    label TEXT NOT NULL, problem TEXT NOT NULL, revision INTEGER NOT NULL REFERENCES problems,
    PRIMARY KEY (label, problem)
);
CREATE TABLE students (
    position INTEGER PRIMARY KEY, roll TEXT NOT NULL UNIQUE, name TEXT NOT NULL, stem TEXT NOT NULL,
    set_name TEXT NOT NULL, volume INTEGER NOT NULL, questions BLOB NOT NULL
);
CREATE TABLE submissions (
    roll TEXT PRIMARY KEY, source TEXT NOT NULL, received TEXT NOT NULL, answers BLOB NOT NULL,
    marks BLOB NOT NULL
);
CREATE TABLE replaced_submissions (
    roll TEXT NOT NULL, source TEXT NOT NULL, received TEXT NOT NULL, answers BLOB NOT NULL
);
CREATE TABLE decisions (
    version INTEGER PRIMARY KEY AUTOINCREMENT, roll TEXT NOT NULL, label TEXT NOT NULL, marks REAL,
    comment TEXT NOT NULL, examiner TEXT NOT NULL, decided TEXT NOT NULL
);
CREATE INDEX decisions_by_roll ON decisions (roll, label);
CREATE TABLE floors (
    roll TEXT NOT NULL, label TEXT NOT NULL, marks REAL NOT NULL, PRIMARY KEY (roll, label)
);
CREATE TABLE log (at TEXT NOT NULL, action TEXT NOT NULL, detail TEXT NOT NULL);
"""


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


def packed(data: Any) -> bytes:
    return zlib.compress(json.dumps(data, separators=(",", ":")).encode(), 1)


def unpacked(blob: bytes) -> Any:
    return json.loads(zlib.decompress(blob))


def read_meta(record: sqlite3.Connection, key: str, default: Any = None) -> Any:
    row = record.execute("SELECT value FROM meta WHERE key = ?", (key,)).fetchone()
    return json.loads(row[0]) if row else default


def write_meta(record: sqlite3.Connection, key: str, value: Any) -> None:
    record.execute("INSERT OR REPLACE INTO meta VALUES (?, ?)", (key, json.dumps(value)))


def write_log(record: sqlite3.Connection, action: str, **detail: Any) -> None:
    record.execute("INSERT INTO log VALUES (?, ?, ?)", (now(), action, json.dumps(detail)))


@contextmanager
def creating(folder: Path) -> Iterator[sqlite3.Connection]:
    """A new record, which appears in the folder only once it is whole."""
    with replacing(folder / RECORD_NAME) as partial, _explained(folder / RECORD_NAME):
        partial.unlink(missing_ok=True)
        with closing(sqlite3.connect(partial)) as record:
            record.executescript(f"PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; {_SCHEMA}")
            yield record
            record.commit()


@contextmanager
def reading(folder: Path) -> Iterator[sqlite3.Connection]:
    path = folder / RECORD_NAME
    if not path.is_file():
        cause = f"This is not an exam folder: it has no {RECORD_NAME}. Name the folder that `generate` made."
        raise SplitmarkError(cause, str(folder))
    with _explained(path), closing(sqlite3.connect(path, WAIT_SECONDS, isolation_level=None)) as record:
        if record.execute("PRAGMA application_id").fetchone()[0] != _APPLICATION_ID:
            raise SplitmarkError("This file is not a Splitmark record.", str(path))
        if (version := record.execute("PRAGMA user_version").fetchone()[0]) > FORMAT_VERSION:
            raise SplitmarkError(
                f"This exam is in a newer format, version {version}, and this Splitmark reads up to "
                f"{FORMAT_VERSION}. Upgrade Splitmark.",
                str(path),
            )
        yield record


@contextmanager
def changing(folder: Path) -> Iterator[sqlite3.Connection]:
    """One transaction: all of it happens, or none."""
    with reading(folder) as record:
        record.execute("BEGIN IMMEDIATE")
        yield record
        record.execute("COMMIT")


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Keeps other commands and threads out of the folder. The system frees it if the holder is killed."""
    lock = _lock(folder.resolve())
    try:
        try:
            lock.acquire(min(_QUIET_SECONDS, WAIT_SECONDS))
        except Timeout:
            logging.getLogger(__name__).warning("Waiting for another Splitmark command on this exam.")
            lock.acquire(max(WAIT_SECONDS - _QUIET_SECONDS, 0))
    except Timeout:
        cause = "Another Splitmark command is working on this exam. Try again when it has finished."
        raise SplitmarkError(cause, str(folder)) from None
    except OSError as error:
        if folder.is_dir() and not is_disk_full(error):
            raise SplitmarkError(f"{error.strerror}. {_READ_ONLY}", str(folder)) from None
        raise write_error(folder, error) from None
    try:
        yield
    finally:
        lock.release()


@cache
def _lock(folder: Path) -> FileLock:
    """One object for each folder, so that a thread which holds the lock can take it again."""
    return FileLock(folder / ".lock")


@contextmanager
def _explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (sqlite3.DatabaseError, zlib.error) as error:
        name = getattr(error, "sqlite_errorname", "SQLITE_CORRUPT")
        if name.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
            cause = "Another program is using the record. Try again when it has finished."
        elif name.startswith(("SQLITE_FULL", "SQLITE_IOERR")):
            cause = "The disk is full or failing. Make some room and run the command again; nothing is lost."
        elif name.startswith(("SQLITE_READONLY", "SQLITE_CANTOPEN", "SQLITE_PERM")):
            cause = "The record cannot be written. Copy the exam to a folder that you may write to."
        elif name.startswith(("SQLITE_CORRUPT", "SQLITE_NOTADB")):
            cause = "The record is damaged. Restore it from a copy."
        else:
            raise
        raise SplitmarkError(cause, str(path)) from None
