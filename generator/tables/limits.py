"""Limits on users' files, well above real use, and the refusals that name them."""

from pathlib import Path
from zipfile import ZipFile

from bank.errors import SplitmarkError

MEGABYTE = 2**20
MAX_FILE_BYTES = 256 * MEGABYTE
MAX_UNPACKED_BYTES = 2048 * MEGABYTE
MAX_EXPANSION = 300
EXPANSION_FREE_BYTES = 16 * MEGABYTE  # below this, any ratio is harmless
MAX_ZIP_MEMBERS = 250_000
MAX_ZIP_DEPTH = 3
MAX_ROWS = 500_000
MAX_LINES = 5_000_000  # of a text file, blank or not
MAX_COLUMNS = 16_384
MAX_CELLS = 30_000_000
MAX_CELL_CHARACTERS = 100_000


def past_limit(limit: int, what: str, remedy: str = "Split it into smaller files.") -> SplitmarkError:
    return SplitmarkError(f"The file is past the limit of {limit:,} {what}. {remedy}")


def check_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise past_limit(MAX_FILE_BYTES // MEGABYTE, "MB")


def check_text_length(length: int) -> None:
    if length > MAX_CELL_CHARACTERS:
        raise past_limit(MAX_CELL_CHARACTERS, "characters in one cell", "Shorten that cell.")


def check_unpacked(unpacked: int, packed: int) -> None:
    if unpacked > MAX_UNPACKED_BYTES:
        raise past_limit(MAX_UNPACKED_BYTES // MEGABYTE, "MB once unpacked")
    if unpacked > max(EXPANSION_FREE_BYTES, MAX_EXPANSION * packed):
        raise past_limit(MAX_EXPANSION, "times its size once unpacked", "Ask for a fresh copy.")


def check_members(count: int) -> None:
    if count > MAX_ZIP_MEMBERS:
        raise past_limit(MAX_ZIP_MEMBERS, "files in one zip")


def check_zip(archive: ZipFile, packed: int) -> None:
    """The sizes a zip declares can be trusted, since zipfile stops reading a member at its size."""
    check_members(len(archive.infolist()))
    check_unpacked(sum(member.file_size for member in archive.infolist()), packed)


def read_within_limit(path: Path) -> bytes:
    check_size(path.stat().st_size)
    with path.open("rb") as file:
        # A pipe reports no size, so the read itself is bounded.
        data = file.read() if path.is_file() else file.read(MAX_FILE_BYTES + 1)
    check_size(len(data))
    return data
