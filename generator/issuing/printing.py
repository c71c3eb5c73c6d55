"""Writes the papers, keys and workbooks that an exam's folder lacks."""

import csv
import io
import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.exam import Edition, Exam, StudentRow
from generator.files import write_whole
from generator.paper import Paper
from generator.parallel import Progress, Workers, batches
from generator.tables.writing import csv_text

PAPERS, KEYS, SHEETS = FOLDERS = ("papers", "keys", "sheets")
SETS_FILE = "sets.csv"
_STUDENTS_AT_ONCE = 10
_QUESTIONS_AT_ONCE = 200

# Files by name, and the characters that no font had.
Made = tuple[dict[str, bytes], set[str]]


@dataclass(frozen=True)
class Printing:
    written: int
    missing_glyphs: frozenset[str]


def file_of(folder: str, row: StudentRow) -> str:
    """Where a student's paper, key or workbook is, inside the exam's folder."""
    if folder == SHEETS:
        return f"{SHEETS}/{row.stem}.xlsx"
    return f"{folder}/{f'set-{row.set_name}' if row.set_name else row.stem}.pdf"


def print_file_name(volume: int) -> str:
    return "print.pdf" if volume == 1 else f"print-{volume}.pdf"


def write_missing(exam: Exam, folders: Collection[str], workers: Workers, progress: Progress) -> Printing:
    """Every file appears whole or not at all, so running this again finishes an interrupted run."""
    wanted = _missing(exam, folders)
    written, glyphs = 0, set()
    for files, missing in made_in_batches(exam, wanted, workers, progress):
        for name, content in files.items():
            write_whole(exam.folder / name, content)
        written += len(files)
        glyphs |= missing
    if PAPERS in folders:
        written += _write_print_files(exam)
    _write_sets(exam)
    return Printing(written, frozenset(glyphs))


def _missing(exam: Exam, folders: Collection[str]) -> dict[str, dict[str, str]]:
    """By roll number, the file to make for each folder. A set's files fall to its first student."""
    wanted: dict[str, dict[str, str]] = defaultdict(dict)
    seen = set()
    for row in exam.rows() if folders else ():
        for folder in folders:
            name = file_of(folder, row)
            if name not in seen and not (exam.folder / name).exists():
                wanted[row.roll][folder] = name
            seen.add(name)
    return dict(wanted)


def made_in_batches(
    exam: Exam, wanted: Mapping[str, Mapping[str, str]], workers: Workers, progress: Progress
) -> Iterator[Made]:
    """`wanted` gives, by roll number, the file to make for each folder."""
    # More at once is quicker for each but takes more memory. It never depends on the number of workers.
    size = max(1, min(_STUDENTS_AT_ONCE, _QUESTIONS_AT_ONCE // len(exam.plan.places)))
    students = ((row, wanted[row.roll]) for row in (exam.rows() if wanted else ()) if row.roll in wanted)
    tasks = ((exam.edition, batch) for batch in batches(students, size))
    for done, made in enumerate(workers.run(_made, tasks, math.ceil(len(wanted) / size), worthwhile=2), 1):
        yield made
        progress(min(done * size, len(wanted)), len(wanted))


def _made(edition: Edition, students: Sequence[tuple[StudentRow, Mapping[str, str]]]) -> Made:
    """Runs on a worker, which may share no disk with the exam."""
    from generator.pages.printing import KEY, PAPER, Kind, print_all
    from generator.sheets.boxes import answer_sheet
    from generator.sheets.writing import answer_workbook

    files, glyphs = {}, set[str]()
    documents: dict[str, tuple[Kind, Paper]] = {}
    for row, names in students:
        paper = edition.paper(row)
        on_pages = replace(paper, roll="", name="") if paper.set_name else paper
        for folder, name in names.items():
            if folder == SHEETS:
                files[name] = answer_workbook(answer_sheet(edition.exam_id, edition.plan, paper))
            else:
                documents[name] = PAPER if folder == PAPERS else KEY, on_pages
    for name, printed in zip(documents, print_all(edition.plan, list(documents.values())), strict=True):
        files[name] = printed.pdf
        glyphs |= printed.missing_glyphs
    return files, glyphs


def _write_print_files(exam: Exam) -> int:
    from generator.pages.binding import bound

    volumes: dict[Path, list[Path]] = defaultdict(list)
    for row in exam.rows():
        volumes[exam.folder / print_file_name(row.volume)].append(exam.folder / file_of(PAPERS, row))
    missing = [path for path in volumes if not path.exists()]
    for path in missing:
        write_whole(path, bound((paper.read_bytes() for paper in volumes[path]), double_sided=True))
    return len(missing)


def _write_sets(exam: Exam) -> None:
    def lines() -> Iterator[tuple[str, ...]]:
        yield "roll", "name", "set"
        yield from ((csv_text(row.roll), csv_text(row.name), row.set_name) for row in exam.rows())

    if next(exam.rows()).set_name:
        csv.writer(text := io.StringIO()).writerows(lines())
        write_whole(exam.folder / SETS_FILE, text.getvalue().encode("utf-8-sig"))
