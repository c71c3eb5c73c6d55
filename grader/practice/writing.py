"""Writes a practice folder, or the self-check keys of an issued exam."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from bank.errors import SplitmarkError
from generator.exam import Edition, Exam, StudentRow
from generator.files import write_whole
from generator.parallel import Progress, Workers
from grader.practice.choosing import Question, Worksheet
from grader.practice.codes import Exercise
from grader.practice.page import practice_page
from grader.practice.printing import print_self_check_key, print_worksheet

WORKSHEET, KEY, PAGE = "worksheet.pdf", "key.pdf", "practice.html"


@dataclass(frozen=True)
class Written:
    """`missing_glyphs` holds the characters that no font on this machine has."""

    keys: int
    missing_glyphs: frozenset[str]


def write_practice(sheet: Worksheet, folder: Path) -> Written:
    _refuse_a_file(folder)
    # All three are made first, so that a fault cannot leave a new worksheet beside an old key.
    worksheet, key, page = print_worksheet(sheet), print_self_check_key(sheet), practice_page(sheet)
    for name, content in {WORKSHEET: worksheet.pdf, KEY: key.pdf, PAGE: page}.items():
        write_whole(folder / name, content)
    return Written(1, worksheet.missing_glyphs | key.missing_glyphs)


def write_self_checks(exam: Exam, folder: Path, workers: Workers, progress: Progress) -> Written:
    """A PDF and a page for each student, or each set, from the record alone."""
    _refuse_a_file(folder)
    count, glyphs = sum(1 for _ in _owners(exam)), set[str]()
    tasks = ((exam.edition, row) for row in _owners(exam))
    for done, (files, missing) in enumerate(workers.run(_self_check, tasks, count), 1):
        for name, content in files.items():
            write_whole(folder / name, content)
        glyphs |= missing
        progress(done, count)
    return Written(count, frozenset(glyphs))


def _refuse_a_file(folder: Path) -> None:
    if folder.exists() and not folder.is_dir():
        raise SplitmarkError("This is a file. Name a folder to write into.", str(folder))


def _owners(exam: Exam) -> Iterator[StudentRow]:
    """Every student, or the first of each set."""
    sets: set[str] = set()
    for row in exam.rows():
        if not row.set_name or row.set_name not in sets:
            sets.add(row.set_name)
            yield row


def _self_check(edition: Edition, row: StudentRow) -> tuple[dict[str, bytes], frozenset[str]]:
    paper, plan = edition.paper(row), edition.plan
    questions = tuple(
        Question(place.printed_label, place.marks, (Exercise("", paper.questions[label]),))
        for label, place in plan.places.items()
    )
    student = " · ".join(filter(None, [row.name, f"Roll {row.roll}"]))
    owner = f"Set {row.set_name}" if row.set_name else student
    sheet = Worksheet(plan.title, questions, owner, plan.demands_working)
    key = print_self_check_key(sheet)
    # The ending keeps them from ever replacing an exam's own papers or keys.
    stem = f"{f'set-{row.set_name}' if row.set_name else row.stem}-self-check"
    return {f"{stem}.pdf": key.pdf, f"{stem}.html": practice_page(sheet)}, key.missing_glyphs
