"""Draws papers for students and enters them in the record."""

import hashlib
import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from bank.drawing import draw_many, stable_hash
from bank.freezing import freeze
from bank.loading import Bank
from bank.variant import Variant
from generator.blueprint.picking import problems_for
from generator.exam import Edition, pack_questions, read_edition
from generator.parallel import Progress, Workers, batches
from generator.plan import Plan
from generator.record import read_meta, write_log, write_meta
from generator.roster import Student, file_stems

MAX_SETS = len(ascii_uppercase)
PAPERS_IN_A_VOLUME = 500
_DRAWN_AT_ONCE = 1000


def enter_exam(record: sqlite3.Connection, plan: Plan, bank: Bank, seed: str, sets: int) -> None:
    ids = dict.fromkeys(problem_id for place in plan.places.values() for problem_id in place.problems)
    frozen = [freeze(bank[problem_id]) for problem_id in ids]
    record.executemany("INSERT INTO problems VALUES (?, ?)", enumerate(frozen, 1))
    revisions = {problem_id: revision for revision, problem_id in enumerate(ids, 1)}
    record.executemany(
        "INSERT INTO issued VALUES (?, ?, ?)",
        ((label, each, revisions[each]) for label, place in plan.places.items() for each in place.problems),
    )
    # Workbooks carry the id. The same inputs give the same id, so an exam can be made again from its seed.
    exam_id = hashlib.sha256(json.dumps([seed, sets, plan.to_data(), frozen]).encode()).hexdigest()[:16]
    for key, value in {"id": exam_id, "seed": seed, "sets": sets, "plan": plan.to_data()}.items():
        write_meta(record, key, value)


def enter_students(
    record: sqlite3.Connection, students: Sequence[Student], workers: Workers, progress: Progress
) -> None:
    edition, seed, sets = read_edition(record), read_meta(record, "seed"), read_meta(record, "sets")
    taken = [stem for (stem,) in record.execute("SELECT stem FROM students")]
    stems = file_stems([student.roll for student in students], taken)
    volumes = record.execute("SELECT coalesce(max(volume), 0) FROM students").fetchone()[0]
    set_names = [
        ascii_uppercase[(len(taken) + index) % sets] if sets else "" for index in range(len(students))
    ]
    owners = [set_name or student.roll for student, set_name in zip(students, set_names, strict=True)]
    if sets:
        # A set keeps the numbers on its printed paper, though its problems may have been corrected since.
        papers = dict(record.execute("SELECT set_name, questions FROM students GROUP BY set_name"))
        new_sets = sorted(set(owners) - papers.keys())
        papers.update(zip(new_sets, _drawn(edition, seed, new_sets, workers), strict=True))
        drawn: Iterator[bytes] = (papers[owner] for owner in owners)
    else:
        drawn = _drawn(edition, seed, owners, workers)
    for index, (student, set_name, questions) in enumerate(zip(students, set_names, drawn, strict=True)):
        volume = volumes + 1 + index // PAPERS_IN_A_VOLUME
        row = (student.roll, student.name, stems[student.roll], set_name, volume, questions)
        record.execute("INSERT INTO students VALUES (NULL, ?, ?, ?, ?, ?, ?)", row)
        progress(index + 1, len(students))
    write_log(record, "generate", students=len(students))


def _drawn(edition: Edition, seed: str, owners: Sequence[str], workers: Workers) -> Iterator[bytes]:
    tasks = [(edition, seed, batch) for batch in batches(owners, _DRAWN_AT_ONCE)]
    return (questions for batch in workers.run(_draw_papers, tasks, len(tasks)) for questions in batch)


def _draw_papers(edition: Edition, seed: str, owners: Sequence[str]) -> list[bytes]:
    """An owner is a roll number, or the name of a set."""
    sitting: dict[tuple[str, str], list[str]] = defaultdict(list)
    papers: dict[str, dict[str, Variant]] = {owner: {} for owner in owners}
    for owner in papers:
        for question in problems_for(edition.plan, seed, owner).items():
            sitting[question].append(owner)
    earlier: dict[tuple[str, str], list[Variant]] = defaultdict(list)
    for label, place in edition.plan.places.items():
        for problem_id in place.problems:
            group = sitting[label, problem_id]
            seeds = [_question_seed(seed, owner, label) for owner in group]
            variants = draw_many(edition.problem(label, problem_id), seeds)
            for owner, own_seed, variant in zip(group, seeds, variants, strict=True):
                papers[owner][label] = _unlike(variant, earlier[owner, problem_id], own_seed)
                earlier[owner, problem_id].append(papers[owner][label])
    return [pack_questions(papers[owner]) for owner in owners]


def _question_seed(seed: str, owner: str, label: str) -> str:
    return f"{stable_hash('exam', seed, owner, label):x}"


def _unlike(variant: Variant, earlier: Sequence[Variant], seed: str) -> Variant:
    """A problem that is named again gets new numbers, if it has any to spare."""
    for attempt in range(20):
        if not variant.given or all(variant.given != other.given for other in earlier):
            break
        variant = variant.problem.draw(f"{seed}+{attempt}")
    return variant
