"""The one way in: a file is known by its content, whatever its name says."""

import io
import re
from pathlib import PurePath
from zipfile import ZipFile

from bank.errors import SplitmarkError
from generator.tables.cells import Sheet
from generator.tables.delimited import read_delimited
from generator.tables.limits import check_size, check_zip
from generator.tables.ods import read_ods
from generator.tables.xlsx import read_xlsx

ZIP_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
_OLE_SIGNATURE = b"\xd0\xcf\x11\xe0"
_WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_OTHER_KINDS = {
    rb"%PDF": "a PDF",
    rb"\xff\xd8\xff|\x89PNG|GIF8|II\*\x00|MM\x00\*|RIFF....WEBP|....ftyp": "a photo or video",
    rb"Rar!|7z\xbc\xaf|\x1f\x8b": "an archive other than a zip",
    rb"(?i)(\xef\xbb\xbf)?\s*<(!doctype|html|table|\?xml|head|meta|style|div)": "a web page or XML",
    rb"\{\\rtf": "a text document",
}
_SAVE_AS = "Save the table as .xlsx, .xls, .ods or CSV."
_LOCKED = "The file is protected by a password. Save a copy without one."
_DAMAGED = "The file is damaged or incomplete. Open it and save it again, or ask for a fresh copy."


def read_sheets(data: bytes, file_name: str) -> tuple[Sheet, ...]:
    """Every sheet of a CSV, xlsx, xls or ods file. Any failure is a SplitmarkError that names the file."""
    try:
        check_size(len(data))
        return _read(data, PurePath(file_name).suffix.lower())
    except SplitmarkError as error:
        raise SplitmarkError(error.cause, file_name) from None
    except MemoryError:
        raise
    except Exception as error:  # zipfile, zlib, expat and xlrd each fail on damage in ways of their own
        raise SplitmarkError(_LOCKED if "encrypted" in str(error) else _DAMAGED, file_name) from error


def is_document(archive: ZipFile) -> bool:
    """Whether a zip is an office document, rather than a bundle of files."""
    return not {"[Content_Types].xml", "mimetype", "Index/Document.iwa"}.isdisjoint(archive.namelist())


def _read(data: bytes, suffix: str) -> tuple[Sheet, ...]:
    if not data:
        raise SplitmarkError("The file is empty. Save it again, or ask for a fresh copy.")
    if data.startswith(ZIP_SIGNATURES):
        return _read_zipped(data)
    if data.startswith(_OLE_SIGNATURE):
        return _read_binary(data)
    for signature, kind in _OTHER_KINDS.items():
        if re.match(signature, data[:200], re.DOTALL):
            raise _unsupported(kind)
    is_wide_text = data[:2] in (b"\xff\xfe", b"\xfe\xff") or re.search(rb"([ -~]\x00+){3}", data[:64])
    if not is_wide_text and len(re.findall(rb"[\x00-\x08\x0e-\x19]", data[:1024])) > 8:
        raise SplitmarkError(_DAMAGED) if suffix in _WORKBOOK_SUFFIXES else _unsupported("of an unknown kind")
    return read_delimited(data)


def _read_zipped(data: bytes) -> tuple[Sheet, ...]:
    with ZipFile(io.BytesIO(data)) as archive:
        check_zip(archive, len(data))
        names = archive.namelist()
        for name in names:
            if re.fullmatch(r"xl/workbook\d*\.xml", name):
                return read_xlsx(archive, name)
        if "encrypted-package" in names or b"encryption-data" in _start(archive, "META-INF/manifest.xml"):
            raise SplitmarkError(_LOCKED)
        if b"opendocument.spreadsheet" in _start(archive, "mimetype"):
            return read_ods(archive)
        raise _unsupported("another kind of document" if is_document(archive) else "a zip")


def _start(archive: ZipFile, name: str) -> bytes:
    if name not in archive.namelist():
        return b""
    with archive.open(name) as file:
        return file.read(65_536)


def _read_binary(data: bytes) -> tuple[Sheet, ...]:
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise SplitmarkError(_LOCKED)
    if "WordDocument".encode("utf-16-le") in data:
        raise _unsupported("a text document")
    from generator.tables.xls import read_xls

    return read_xls(data)


def _unsupported(kind: str) -> SplitmarkError:
    return SplitmarkError(f"The file is {kind}, not a table that can be read. {_SAVE_AS}")
