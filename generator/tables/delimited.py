"""Reads CSV and its kin, finding the encoding and the separator."""

import csv
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from bank.errors import SplitmarkError
from generator.tables.cells import Remark, RowCollector, Sheet, check_width
from generator.tables.decoding import decode
from generator.tables.limits import MAX_CELL_CHARACTERS, MAX_LINES, check_text_length, past_limit

_SEPARATORS = "\t;|,"  # a tie goes to the earlier, since commas also occur in names and decimals
_SAMPLE_ROWS = 200
_SAMPLE_CHARACTERS = 200_000
_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*(?:\r\n|\r|\n)', re.IGNORECASE)
_MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)"
_DATE = re.compile(
    rf"\d\d?[- ]{_MONTH}(?:[- ]\d{{2,4}})?|{_MONTH}-\d\d|\d{{4}}-\d\d-\d\d|\d\d[-/]\d\d[-/](?:19|20)\d\d"
)
_ERROR = re.compile(r"#(?:DIV/0!|N/A|NAME\?|NULL!|NUM!|REF!|VALUE!|SPILL!|ERROR!|##+)|Err:\d{3}")
_GUARDED = re.compile(r"""'([=+\-@\t\r0].*)|="([^"]*)\"""", re.DOTALL)
_NEEDS_A_LOOK = re.compile(rf"""[#'"]|Err:|{_MONTH}|[-/]\d\d[-/]""")


def read_delimited(data: bytes) -> tuple[Sheet, ...]:
    text, guessed_encoding = decode(data)
    text = text.lstrip("\ufeff").rstrip("\x1a\x00")
    if max(text.count("\n"), text.count("\r")) > MAX_LINES:
        raise past_limit(MAX_LINES, "lines")
    if declared := _DECLARED.match(text):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = max(_SEPARATORS, key=lambda candidate: _fit(text[:_SAMPLE_CHARACTERS], candidate))
    rows = RowCollector()
    for number, texts in enumerate(_records(text, separator), start=1):
        remarks: dict[int, Remark] = {}
        joined = " ".join(texts)
        if len(joined) > MAX_CELL_CHARACTERS:
            check_text_length(max(map(len, texts)))
        if _NEEDS_A_LOOK.search(joined):
            texts = [_unguarded(cell) for cell in texts]
            remarks = {column: remark for column, cell in enumerate(texts) if (remark := _remark(cell))}
        rows.add(number, texts, remarks)
    note = (
        f"The file is not plain UTF-8 and was read as {guessed_encoding}. "
        "If letters look wrong, save it as CSV UTF-8."
    )
    return (Sheet("", rows.take(), notes=(note,) if guessed_encoding else ()),)


def _fit(sample: str, separator: str) -> int:
    """How well a separator explains the file: rows that it splits, and splits alike."""
    reader = csv.reader(_LINE.findall(sample), delimiter=separator, skipinitialspace=True)
    try:
        widths = Counter(len(record) for record in islice(reader, _SAMPLE_ROWS) if len(record) > 1)
    except csv.Error:
        return 0
    return widths.total() + max(widths.values(), default=0)


def _records(text: str, separator: str) -> Iterator[list[str]]:
    """Strict, because a stray quotation mark would otherwise swallow the rows below it unseen."""
    line = ""

    def lines() -> Iterator[str]:
        nonlocal line
        for match in _LINE.finditer(text):
            line = match[0]
            check_width(line.count(separator))
            yield line

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True, strict=True)
    while True:
        first_line = reader.line_num + 1
        try:
            yield next(reader)
        except StopIteration:
            return
        except csv.Error as error:
            if "field limit" in str(error):
                check_text_length(csv.field_size_limit())
            if reader.line_num > first_line or "end of data" in str(error):
                raise SplitmarkError(
                    f'A quotation mark (") opened on line {first_line} is not closed. Close or remove it.'
                ) from None
            yield next(csv.reader([line], delimiter=separator, skipinitialspace=True))


def _unguarded(text: str) -> str:
    """Undoes the two ways of keeping text as text in a CSV file: `'=x` and `="007"`."""
    guarded = _GUARDED.fullmatch(text)
    return (guarded[1] or guarded[2]) if guarded else text


def _remark(text: str) -> Remark | None:
    """A CSV file saved by a spreadsheet keeps its dates and errors only as they looked."""
    if _ERROR.fullmatch(text.strip()):
        return Remark.ERROR
    return Remark.DATE if _DATE.fullmatch(text.strip()) else None
