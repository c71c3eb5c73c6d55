"""Writes files so that a half-written one never passes for a whole one."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bank.errors import SplitmarkError

DISK_FULL = "The disk is full. Make some room and run the command again; nothing has been lost."


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a hidden name to write to, which takes the place of `path` only once it is whole."""
    partial = path.with_name(f".{path.name}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield partial
        with partial.open("rb+") as written:
            os.fsync(written.fileno())
        partial.replace(path)
    except OSError as error:
        raise write_error(path, error) from None
    finally:
        with suppress(OSError):
            partial.unlink(missing_ok=True)


def write_whole(path: Path, content: bytes) -> None:
    with replacing(path) as partial:
        partial.write_bytes(content)


def seems_open(path: Path) -> bool:
    """Whether Excel or LibreOffice has its lock file beside this one. A crash can leave one behind."""
    return any(path.with_name(name).exists() for name in (f"~${path.name}", f".~lock.{path.name}#"))


def is_disk_full(error: OSError) -> bool:
    # `tempfile` gives no number of its own when it has found no folder with room.
    no_scratch = "No usable temporary directory" in str(error)
    return no_scratch or error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def write_error(path: Path, error: OSError) -> SplitmarkError:
    if is_disk_full(error):
        cause = DISK_FULL
    elif error.errno == errno.EROFS or (path.parent.is_dir() and not os.access(path.parent, os.W_OK)):
        cause = "The file cannot be written, since its folder is read-only. Use one that you may write to."
    elif isinstance(error, PermissionError) and path.exists():
        cause = (
            "The file cannot be replaced. If it is open in Excel or another program, close it and try again."
        )
    else:
        cause = f"The file cannot be written: {error.strerror or error}."
    return SplitmarkError(cause, str(path))
