"""Writes the papers, keys and workbooks that an exam's folder lacks."""

import csv
import io
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from generator.exam import Edition, Exam, StudentRow
from generator.files import write_whole
from generator.parallel import Progress, Workers
from generator.tables.writing import csv_text

PAPERS, KEYS, SHEETS = FOLDERS = ("papers", "keys", "sheets")
SETS_FILE = "sets.csv"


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
    tasks = ((exam.edition, row, wanted[row.roll]) for row in exam.rows() if row.roll in wanted)
    written, glyphs = 0, set()
    for done, (files, missing) in enumerate(workers.run(_made, tasks, len(wanted), worthwhile=10), 1):
        for name, content in files.items():
            write_whole(exam.folder / name, content)
        written += len(files)
        glyphs |= missing
        progress(done, len(wanted))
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


def _made(edition: Edition, row: StudentRow, names: Mapping[str, str]) -> tuple[dict[str, bytes], set[str]]:
    """Runs on a worker, which may share no disk with the exam."""
    from generator.pages.key import print_key
    from generator.pages.paper import print_paper
    from generator.sheets.boxes import answer_sheet
    from generator.sheets.writing import answer_workbook

    paper = edition.paper(row)
    on_pages = replace(paper, roll="", name="") if paper.set_name else paper
    files, glyphs = {}, set[str]()
    for folder, name in names.items():
        if folder == SHEETS:
            files[name] = answer_workbook(answer_sheet(edition.exam_id, edition.plan, paper))
        else:
            printed = (print_paper if folder == PAPERS else print_key)(edition.plan, on_pages)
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
