"""Writes files so that a half-written one never passes for a whole one."""

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bank.errors import SplitmarkError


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


def write_error(path: Path, error: OSError) -> SplitmarkError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        cause = "The disk is full. Make some room and run the command again; nothing has been lost."
    elif isinstance(error, PermissionError) and path.exists():
        cause = (
            "The file cannot be replaced. If it is open in Excel or another program, close it and try again."
        )
    else:
        cause = f"The file cannot be written: {error.strerror or error}."
    return SplitmarkError(cause, str(path))
