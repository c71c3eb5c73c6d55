"""Walks files, folders and zips. Nothing is unpacked to disk, so a member's name cannot lead anywhere."""

import io
import os
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path, PurePosixPath
from zipfile import ZipFile, ZipInfo

from bank.errors import SplitmarkError
from generator.tables import limits
from generator.tables.reading import is_document
from grader.submissions.model import Notice

_LITTER_NAMES = {"thumbs.db", "ehthumbs.db", "desktop.ini", "__macosx", "icon\r", "$recycle.bin"}
_DAMAGED_ZIP = "The zip is damaged or incomplete. Make or download it again."


@dataclass(frozen=True)
class SentFile:
    """`read` fetches the bytes, or raises a SplitmarkError."""

    source: str
    modified: datetime
    read: Callable[[], bytes]


def find_files(paths: Sequence[Path]) -> list[tuple[Path, str]]:
    """Each file once, with the name it is reported by."""
    for path in paths:
        if not path.exists():
            raise SplitmarkError("There is no such file or folder. Check the name.", str(path))
    found: dict[Path, tuple[Path, str]] = {}
    for path in paths:
        if path.is_dir():
            top = path.resolve().name
            for file in _walk(path):
                found.setdefault(
                    file.resolve(), (file, str(PurePosixPath(top, *file.relative_to(path).parts)))
                )
        elif not path.name.startswith(("~$", ".~lock.", "._")) and path.name.lower() not in _LITTER_NAMES:
            found.setdefault(path.resolve(), (path, path.name))
    sources = Counter(source for _, source in found.values())
    return [
        (path, _printable(source if sources[source] == 1 else _longer(path, source)))
        for path, source in found.values()
    ]


def _longer(path: Path, source: str) -> str:
    """With one more folder, to tell apart files of the same name."""
    return "/".join(path.absolute().parts[1:][-source.count("/") - 2 :])


def _printable(source: str) -> str:
    return "".join(c if c.isprintable() else "?" for c in source)


def _is_litter(name: str) -> bool:
    return (name.startswith((".", "~$")) and name not in (".", "..")) or name.lower() in _LITTER_NAMES


def _walk(folder: Path) -> Iterator[Path]:
    """A folder that cannot be listed is given as if a file, so that it is refused by name."""
    unreadable: list[OSError] = []
    for parent, folders, names in os.walk(folder, onerror=unreadable.append):
        folders[:] = sorted(name for name in folders if not _is_litter(name))
        yield from (Path(parent, name) for name in folders if Path(parent, name).is_symlink())
        for name in sorted(names):
            path = Path(parent, name)
            if not _is_litter(name) and (path.is_file() or not path.exists()):
                yield path
    yield from (Path(error.filename) for error in unreadable)


def open_files(path: Path, source: str, stack: ExitStack) -> list[SentFile | Notice]:
    """The file itself or, for a zip, its members. Zips stay open until the stack closes."""
    try:
        if path.is_symlink() and path.is_dir():
            raise SplitmarkError("This is a link to a folder, and was not followed. Name it to have it read.")
        status = path.stat()
        if path.suffix.lower() == ".zip":
            return _ZipWalk(stack, status.st_size).members(path, source, depth=1)
    except SplitmarkError as error:
        return [Notice(source, "refused", error.cause)]
    except OSError as error:
        return [Notice(source, "refused", _unopened(error))]
    return [SentFile(source, datetime.fromtimestamp(status.st_mtime), partial(_read_file, path))]


def _read_file(path: Path) -> bytes:
    try:
        return limits.read_within_limit(path)
    except OSError as error:
        raise SplitmarkError(_unopened(error)) from None


def _unopened(error: OSError) -> str:
    return f"The file cannot be opened: {error.strerror}. Close it elsewhere, or check who may read it."


@dataclass
class _ZipWalk:
    """Zips within a zip count toward the limits of the outermost."""

    stack: ExitStack
    packed: int
    unpacked: int = 0
    count: int = 0

    def members(self, file: Path | io.BytesIO, source: str, depth: int) -> list[SentFile | Notice]:
        if depth > limits.MAX_ZIP_DEPTH:
            raise limits.past_limit(limits.MAX_ZIP_DEPTH, "zips within one another", "Unpack it first.")
        try:
            archive = self.stack.enter_context(ZipFile(file))
        except PermissionError:
            raise
        except Exception:  # damage shows as BadZipFile, OSError, ValueError and more
            raise SplitmarkError(_DAMAGED_ZIP) from None
        self.count += len(archive.infolist())
        self.unpacked += sum(member.file_size for member in archive.infolist())
        limits.check_members(self.count)
        limits.check_unpacked(self.unpacked, self.packed)
        if is_document(archive):  # a workbook that a mail program renamed
            read = file.getvalue if isinstance(file, io.BytesIO) else partial(_read_file, file)
            return [SentFile(source, max(map(_modified, archive.infolist())), read)]
        found: list[SentFile | Notice] = []
        for member in archive.infolist():
            parts = [part for part in member.filename.replace("\\", "/").split("/") if part]
            if not member.is_dir() and not any(map(_is_litter, parts)):
                found += self._member(archive, member, _printable("/".join((source, *parts))), depth)
        return found or [Notice(source, "refused", "The zip holds no files. Make or download it again.")]

    def _member(self, archive: ZipFile, member: ZipInfo, source: str, depth: int) -> list[SentFile | Notice]:
        if not source.lower().endswith(".zip"):
            return [SentFile(source, _modified(member), partial(_read_member, archive, member))]
        try:
            return self.members(io.BytesIO(_read_member(archive, member)), source, depth + 1)
        except SplitmarkError as error:
            return [Notice(source, "refused", error.cause)]


def _modified(member: ZipInfo) -> datetime:
    try:
        return datetime(*member.date_time)
    except ValueError:
        return datetime.min


def _read_member(archive: ZipFile, member: ZipInfo) -> bytes:
    limits.check_size(member.file_size)
    if member.flag_bits & 1:
        raise SplitmarkError("The zip is protected by a password. Unpack it, and grade the folder.")
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except NotImplementedError:
        raise SplitmarkError(
            "The zip is packed in an unusual way. Unpack it, and grade the folder."
        ) from None
    except Exception:
        raise SplitmarkError(_DAMAGED_ZIP) from None
