"""Finds a class table's header, and what each of its columns is for."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from bank.errors import SplitmarkError, did_you_mean
from generator.tables.cells import Row, Sheet, column_letters
from generator.tables.headings import HEADER_SEARCH_ROWS, RollWording, roll_wording, squeezed
from grader.submissions.columns import BoxFinder, is_routine, looks_like_box
from grader.submissions.rolls import RollMatcher


@dataclass(frozen=True)
class Header:
    """`boxes` gives the columns that name one box; `unclear` those that could be several, or repeat one."""

    row: Row
    roll: int
    boxes: Mapping[int, str]
    unclear: Mapping[int, tuple[str, ...]]


def find_header(sheet: Sheet, finder: BoxFinder, rolls: RollMatcher) -> Header:
    with_roll = False
    top = sheet.rows[:HEADER_SEARCH_ROWS]
    for index, row in enumerate(top):
        if not any(roll_wording(text) for _, text in row.filled()):
            continue
        with_roll = True
        for candidate in _header_rows(row, top[index - 1 : index], top[index + 1 : index + 2], finder):
            if header := _header(candidate, sheet, finder, rolls):
                return header
    example = min(finder.keys, default="1.answer")
    if with_roll:
        raise SplitmarkError(f"No column is headed with a box of this exam, such as '{example}'.")
    raise SplitmarkError(
        "This is neither an answer workbook nor a class table. "
        f"A class table has a column headed 'Roll' and one for each box, such as '{example}'."
    )


def _header_rows(
    row: Row, above: tuple[Row, ...], below: tuple[Row, ...], finder: BoxFinder
) -> Iterator[Row]:
    """The row joined with its neighbour, where merged cells make a header two rows deep; then alone."""
    roll_columns = [column for column, text in row.filled() if roll_wording(text)]
    if below and not any(below[0].text(column) for column in roll_columns):
        joined = _joined(row, below[0], finder)
        if any(text != row.text(column) and finder.find(text) for column, text in joined.filled()):
            yield joined
    if above and any(looks_like_box(text) for _, text in above[0].filled()):
        yield _joined(row, above[0], finder)
    yield row


def _joined(main: Row, other: Row, finder: BoxFinder) -> Row:
    """The other row may complete a key (`2a` over `omega`) or supply one, but never overrule one."""
    upper, lower = sorted((main, other), key=lambda row: row.number)
    texts, group = [], ""
    for column in range(max(len(upper.texts), len(lower.texts))):
        group = upper.text(column) or group
        own, spare = main.text(column), other.text(column)
        name = lower.text(column).partition(" (")[0]  # less its unit
        if name and finder.find_whole(f"{group}.{name}"):
            texts.append(f"{group}.{name}")
        elif not own or ("." in spare and finder.find(spare) and not finder.find(own)):
            texts.append(spare)
        else:
            texts.append(own)
    return Row(lower.number, tuple(texts), {})


def _header(row: Row, sheet: Sheet, finder: BoxFinder, rolls: RollMatcher) -> Header | None:
    found = {column: keys for column, text in row.filled() if (keys := finder.find(text))}
    wordings = {column: roll_wording(text) for column, text in row.filled() if column not in found}
    if not found or not any(wordings.values()):
        return None
    columns_of = defaultdict(list)
    for column, keys in found.items():
        if len(keys) == 1:
            columns_of[keys[0]].append(column)
    boxes = {columns[0]: key for key, columns in columns_of.items() if len(columns) == 1}
    unclear = {column: tuple(keys) for column, keys in found.items() if column not in boxes}
    if [squeezed(text) for text in row.texts[:3]] == ["roll", "name", "total"] and not any(
        "." in row.text(column) for column in found
    ):
        raise SplitmarkError(
            "This is a table of marks, not of answers. If it does hold answers, delete 'total'."
        )
    sample = [body for body in sheet.rows[: 4 * HEADER_SEARCH_ROWS] if body.number > row.number]
    return Header(row, _roll_column(wordings, sample, rolls), boxes, unclear)


def _roll_column(wordings: Mapping[int, RollWording], sample: list[Row], rolls: RollMatcher) -> int:
    """Of `Roll No` and `Regd No`, the one that holds the roster's numbers. A bare `ID` is the last resort."""
    least = min(max(wordings.values()), RollWording.MENTION)

    def fit(column: int) -> tuple[bool, RollWording, int]:
        known = sum(bool(rolls.matches(row.text(column))) for row in sample)
        return known > len(sample) / 2, wordings[column], known

    return max((column for column, wording in wordings.items() if wording >= least), key=fit)


def column_notes(header: Header, body: list[Row], finder: BoxFinder) -> Iterator[str]:
    """A sentence for each column that may hold answers and is not simply read."""
    for column in range(max(len(row.texts) for row in (header.row, *body))):
        if column == header.roll or column in header.boxes:
            continue
        heading = header.row.text(column)
        named = f"Column {column_letters(column)} ('{heading[:80]}')"
        if keys := header.unclear.get(column):
            if len(keys) > 1:
                yield f"{named} could be {' or '.join(keys)}, so its answers go to review. Head it with one."
            else:
                yield f"{named} is not the only one for {keys[0]}. Where they differ, the box goes to review."
        elif not heading:
            if any(row.text(column) for row in body):
                yield f"Column {column_letters(column)} has no heading and was not read."
        elif not is_routine(heading):
            hint = did_you_mean(heading[:80], sorted(finder.keys))
            yield f"{named} is no box of this exam and was not read.{hint}"
