"""Saves a text file only if it is still as its editor last saw it."""

import hashlib
from pathlib import Path
from threading import RLock

from bank.errors import SplitmarkError
from bank.yamlfile import MAX_FILE_BYTES, read_text
from generator.files import write_whole

# Held from looking at a file until it is written.
SAVING = RLock()


class Clash(SplitmarkError):
    """`theirs` is the text that was saved in the meantime."""

    def __init__(self, theirs: str) -> None:
        super().__init__("Someone has saved this since you opened it, so your change is not saved.")
        self.theirs = theirs


def plain_lines(text: str) -> str:
    """A browser sends every line ending as CRLF."""
    return text.replace("\r\n", "\n")


def version_of(text: str) -> str:
    return hashlib.sha256(plain_lines(text).encode(errors="replace")).hexdigest()[:20]


def save_text(path: Path, text: str, seen: str) -> None:
    """`seen` is the version that was edited. Raises `Clash`."""
    content = plain_lines(text).encode(errors="replace")
    if len(content) > MAX_FILE_BYTES:
        raise SplitmarkError(f"This is over the size limit of {MAX_FILE_BYTES:,} bytes. Shorten it.")
    with SAVING:
        if path.exists() and version_of(present := read_text(path)) not in (seen, version_of(text)):
            raise Clash(present)
        write_whole(path, content)
