"""Reads everything handed in. One bad file never stops the rest."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

from bank.errors import SplitmarkError
from generator.sheets.reading import read_answer_sheet
from generator.tables.reading import read_sheets
from grader.submissions.class_table import read_class_table
from grader.submissions.columns import BoxFinder
from grader.submissions.files import SentFile, find_files, open_files
from grader.submissions.model import Candidate, Expected, Intake, Notice
from grader.submissions.repeats import settle
from grader.submissions.rolls import RollMatcher
from grader.submissions.workbook import read_workbook


def read_submissions(
    paths: Sequence[Path], expected: Expected, progress: Callable[[int, int], None] | None = None
) -> Intake:
    """Submissions in the roster's order. `progress` gets files done and a total that grows as zips open.

    Only a path that does not exist raises; every other fault is a notice.
    """
    files = find_files(paths)
    finder, rolls = BoxFinder(expected.boxes), RollMatcher(expected.rolls)
    candidates: dict[str, list[Candidate]] = defaultdict(list)
    notices = []
    done, total = 0, len(files)
    for path, source in files:
        with ExitStack() as stack:
            opened = open_files(path, source, stack)
            total += len(opened) - 1
            for file in opened:
                for item in [file] if isinstance(file, Notice) else _read_file(file, expected, finder, rolls):
                    if isinstance(item, Notice):
                        notices.append(item)
                    else:
                        candidates[item.submission.roll].append(item)
                done += 1
                if progress:
                    progress(done, total)
    submissions = []
    for roll in expected.rolls:
        if roll in candidates:
            submission, repeats = settle(candidates.pop(roll))
            submissions.append(submission)
            notices += repeats
    return Intake(tuple(submissions), tuple(notices))


def _read_file(
    file: SentFile, expected: Expected, finder: BoxFinder, rolls: RollMatcher
) -> Iterator[Candidate | Notice]:
    try:
        sheets = [sheet for sheet in read_sheets(file.read(), file.source) if sheet.rows and not sheet.hidden]
    except SplitmarkError as error:
        yield Notice(file.source, "refused", error.cause)
        return
    if not sheets:
        yield Notice(file.source, "refused", "The file holds nothing. Ask for a fresh copy.")
    failures: list[tuple[str, str]] = []
    for sheet in sheets:
        source = f"{file.source}, sheet '{sheet.name}'" if len(sheets) > 1 else file.source
        try:
            if returned := read_answer_sheet(sheet):
                yield from read_workbook(
                    returned, source, file.modified, expected.exam_id, finder.keys, rolls
                )
            else:
                yield from read_class_table(sheet, source, file.modified, expected, finder, rolls)
        except SplitmarkError as error:
            failures.append((source, error.cause))
    if len(failures) == len(sheets) and len({cause for _, cause in failures}) == 1:
        yield Notice(file.source, "refused", failures[0][1])
        return
    for source, cause in failures:
        if len(failures) == len(sheets):
            yield Notice(source, "refused", cause)
        else:
            yield Notice(source, "note", f"This sheet was not read. {cause}")
