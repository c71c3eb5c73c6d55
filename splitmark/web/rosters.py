"""Keeps an uploaded roster beside the blueprint, exactly as it was sent."""

from pathlib import Path, PurePosixPath

from generator.files import write_whole
from generator.roster import Roster, parse_roster, read_roster
from splitmark.web.saving import SAVING
from splitmark.web.workspace import holds_file, inside, is_issued

SUFFIXES = (".csv", ".xlsx", ".xls", ".ods", ".tsv", ".txt")


def _stem(folder: Path) -> str:
    return "late-roster" if is_issued(folder) else "roster"


def keep_roster(folder: Path, data: bytes, file_name: str) -> None:
    """One that cannot be read leaves the last in place."""
    parse_roster(data, file_name)
    suffix = PurePosixPath(file_name).suffix.lower()
    with SAVING:
        write_whole(inside(folder, _stem(folder) + (suffix if suffix in SUFFIXES else ".csv")), data)


def kept_roster(folder: Path) -> Roster | None:
    """The newest; once the exam is issued, the newest of late students."""
    names = [_stem(folder) + suffix for suffix in SUFFIXES]
    paths = [folder / name for name in names if holds_file(folder, name)]
    return read_roster(max(paths, key=lambda path: path.stat().st_mtime_ns)) if paths else None
