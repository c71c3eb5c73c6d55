"""The whole of `splitmark generate`: a new exam, the rest of an interrupted one, or late students."""

import json
import secrets
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from bank.errors import SplitmarkError
from bank.freezing import freeze
from bank.loading import SHIPPED, Bank
from generator.blueprint import Blueprint, settle
from generator.exam import Exam, open_exam
from generator.issuing.enrolment import enter_exam, enter_students
from generator.issuing.printing import FOLDERS, SETS_FILE, write_missing
from generator.parallel import Stages, Workers, no_stages
from generator.plan import Plan
from generator.record import RECORD_NAME, changing, creating, locked, read_meta, reading, write_meta
from generator.roster import Student

_ELSEWHERE = "Choose another folder, or add --overwrite to set it aside and start again."


@dataclass(frozen=True, kw_only=True)
class Order:
    """What is asked for. `sets` is 0 for a paper each, and `folders` are the kinds of file to write."""

    blueprint: Blueprint
    students: Sequence[Student]
    bank: Bank
    seed: str | None = None
    sets: int = 0
    folders: Collection[str] = FOLDERS
    add: bool = False
    overwrite: bool = False
    workers: Workers = field(default_factory=Workers)


@dataclass(frozen=True)
class Issued:
    exam: Exam
    students_added: int
    files_written: int
    warnings: tuple[str, ...]


def generate(order: Order, folder: Path, stages: Stages = no_stages) -> Issued:
    if folder.exists() and not folder.is_dir():
        raise SplitmarkError("This is a file. Name a folder for the exam.", str(folder))
    seed = secrets.token_hex(16) if order.seed is None else order.seed
    is_new = order.overwrite or not (folder / RECORD_NAME).exists()
    if is_new and order.add:
        raise SplitmarkError("There is no exam here to add students to.", str(folder))
    plan = settle(order.blueprint, order.bank, seed) if is_new else None
    warnings = list(_proofread(plan, order.bank)) if plan else []
    order.workers.check()
    with locked(folder):
        if order.overwrite:
            warnings += _set_aside(folder)
        if plan and not (folder / RECORD_NAME).exists():
            added = _start(order, plan, seed, folder, stages)
        else:
            added, warnings = _carry_on(order, open_exam(folder), stages)
        exam = open_exam(folder)
        printing = write_missing(exam, order.folders, order.workers, stages("Printing"))
    if printing.missing_glyphs:
        warnings.append(
            f"No font on this machine has {' '.join(sorted(printing.missing_glyphs))}, so a box is printed "
            "instead. Install a font for that script, such as Noto; delete those PDFs and run this again."
        )
    return Issued(exam, added, printing.written, tuple(warnings))


def _proofread(plan: Plan, bank: Bank) -> Iterator[str]:
    """An instructor's own problems are linted first, since the record will freeze any fault in them."""
    ids = {problem_id for place in plan.places.values() for problem_id in place.problems}
    for problem_id in sorted(ids):
        if not bank.files[problem_id].is_relative_to(SHIPPED):
            from generator.proofreading import proofread

            for finding in proofread(bank[problem_id]):
                if finding.code == "print":
                    raise SplitmarkError(finding.message, finding.place)
                if finding.severity == "error":
                    yield f"{finding.place}: {finding.message} Put it right before handing the papers out."


def _parts(folder: Path) -> list[Path]:
    """All that belongs to an exam, the record last, so that an interrupted move can be finished."""
    names = (*FOLDERS, "results", SETS_FILE, "print.pdf")
    paths = [*(folder / name for name in names), *folder.glob("print-[0-9]*.pdf")]
    paths += [folder / f"{RECORD_NAME}-journal", folder / RECORD_NAME]
    return [path for path in paths if path.is_file() or (path.is_dir() and any(path.iterdir()))]


def _set_aside(folder: Path) -> list[str]:
    # Opening the record undoes any unfinished change, which it could not do once parted from its journal.
    with suppress(SplitmarkError), reading(folder):
        pass
    if not (parts := _parts(folder)):
        return []
    number = next(number for number in count(1) if not (folder / f"replaced-{number}").exists())
    aside = folder / f"replaced-{number - 1}"
    # If the last move was cut short, this one finishes it.
    if not aside.is_dir() or any((aside / name).exists() for name in (RECORD_NAME, *(p.name for p in parts))):
        aside = folder / f"replaced-{number}"
        aside.mkdir()
    for part in parts:
        part.rename(aside / part.name)
    return [f"The exam that was here is now in {aside}."]


def _start(order: Order, plan: Plan, seed: str, folder: Path, stages: Stages) -> int:
    if parts := _parts(folder):
        raise SplitmarkError(f"This folder already holds {parts[0].name}. {_ELSEWHERE}", str(folder))
    with creating(folder) as record:
        enter_exam(record, plan, order.bank, seed, order.sets)
        write_meta(record, "blueprint", order.blueprint.document.data)
        enter_students(record, order.students, order.workers, stages("Drawing"))
    return len(order.students)


def _carry_on(order: Order, exam: Exam, stages: Stages) -> tuple[int, list[str]]:
    with reading(exam.folder) as record:
        differences = {
            "blueprint": read_meta(record, "blueprint") != order.blueprint.document.data,
            "seed": order.seed not in (None, read_meta(record, "seed")),
            "number of sets": order.sets not in (0, read_meta(record, "sets")),
        }
    for what in (what for what, differs in differences.items() if differs):
        raise SplitmarkError(f"An exam with another {what} is issued here. {_ELSEWHERE}", str(exam.folder))
    late = [student for student in order.students if student.roll not in exam.names]
    if late and not order.add and len(order.students) - len(late) < len(exam.names):
        cause = f"This exam was issued to another roster. If these are late students, add --add. {_ELSEWHERE}"
        raise SplitmarkError(cause, str(exam.folder))
    if late:
        with changing(exam.folder) as record:
            enter_students(record, late, order.workers, stages("Drawing"))
    return len(late), list(_unheeded(order, exam))


def _unheeded(order: Order, exam: Exam) -> Iterator[str]:
    for student in order.students:
        if exam.names.get(student.roll, student.name) != student.name:
            yield f"Roll number '{student.roll}' keeps its name as issued, '{exam.names[student.roll]}'."
    for problem_id in dict.fromkeys(_changed_in(order.bank, exam)):
        yield f"{problem_id} has changed, but stays here as issued. See `regrade` and --overwrite."


def _changed_in(bank: Bank, exam: Exam) -> Iterator[str]:
    """The problems that the bank now has otherwise. What a regrade changed in the exam does not count."""
    with reading(exam.folder) as record:
        revisions = record.execute("SELECT frozen FROM problems ORDER BY revision DESC").fetchall()
    first = {json.loads(frozen)["id"]: frozen for (frozen,) in revisions}
    for (_, problem_id), in_force in exam.edition.frozen.items():
        if problem_id not in bank or (in_bank := freeze(bank[problem_id])) == first[problem_id]:
            continue
        if in_force == first[problem_id] or _without_tolerances(in_bank) != _without_tolerances(in_force):
            yield problem_id


def _without_tolerances(frozen: str) -> Any:
    stored = json.loads(frozen)
    for step in stored["source"].get("steps", {}).values():
        if isinstance(step, dict):
            step.pop("tolerance", None)
    return stored
