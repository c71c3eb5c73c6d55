"""The whole of `splitmark grade`."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from generator.exam import Edition, Exam, StudentRow, open_exam, read_student
from generator.parallel import Stages, Workers, batches, no_stages
from generator.record import changing, locked, reading, write_log
from generator.sheets.boxes import box_names
from generator.sheets.layout import ANSWER_BOX
from grader.grading.copying import CopyFinder, Strays, strays_in
from grader.grading.ledger import (
    HandedIn,
    pack_results,
    read_decisions,
    read_submission,
    unpack_results,
    write_submission,
)
from grader.grading.marking import by_label, mark_script
from grader.grading.results import Tally, write_results
from grader.submissions import Expected, Notice, Submission, read_submissions

_MARKED_AT_ONCE = 100


@dataclass(frozen=True)
class Graded:
    """`read` counts the students whose answers were read in this run; `tally` is of the whole exam."""

    read: int
    notices: tuple[Notice, ...]
    tally: Tally


@dataclass(frozen=True)
class _Change:
    """A student's answers as they now stand. Only `labels` are marked; the rest keep `earlier` marks."""

    student: StudentRow
    handed_in: HandedIn
    labels: frozenset[str]
    earlier: bytes | None


def grade(
    folder: Path,
    paths: Sequence[Path],
    workers: Workers | None = None,
    stages: Stages = no_stages,
    notify: Callable[[Sequence[Notice]], None] = lambda notices: None,
) -> Graded:
    """`notify` gets the notices once the marks are in the record, before any file of results is written."""
    open_exam(folder)  # before the lock, which would otherwise make the folder
    with locked(folder):
        exam = open_exam(folder)
        intake = read_submissions(paths, expected_of(exam), stages("Reading"))
        notices = list(intake.notices)
        _mark_and_keep(exam, intake.submissions, notices, workers or Workers(), stages)
        notify(notices)
        return Graded(len(intake.submissions), tuple(notices), write_results(exam, stages))


def expected_of(exam: Exam) -> Expected:
    problems = {
        label: [exam.edition.problem(label, problem_id) for problem_id in place.problems]
        for label, place in exam.plan.places.items()
    }
    boxes = {label: frozenset[str]().union(*map(box_names, each)) for label, each in problems.items()}
    choices = (label for label, each in problems.items() if any(one.kind == "choice" for one in each))
    choice_keys = frozenset(f"{label}.{ANSWER_BOX}" for label in choices)
    return Expected(exam.edition.exam_id, tuple(exam.names), boxes, choice_keys)


def _mark_and_keep(
    exam: Exam, submissions: Sequence[Submission], notices: list[Notice], workers: Workers, stages: Stages
) -> None:
    """Each batch is kept as soon as it is marked, so that running again after a crash has less to do."""
    progress, copies = stages("Marking"), CopyFinder(exam)
    groups = list(batches(submissions, _MARKED_AT_ONCE))
    changes = [list(_changes(exam, group, notices)) for group in groups]
    tasks = ((exam.edition, group) for group in changes)
    marked = workers.run(_mark_batch, tasks, sum(map(bool, changes)), worthwhile=15)
    for done, (group, results) in enumerate(zip(changes, marked, strict=True), 1):
        kept = [
            _checked(exam, change, *result, copies, notices)
            for change, result in zip(group, results, strict=True)
        ]
        with changing(exam.folder) as record:
            for change, (handed_in, blob) in zip(group, kept, strict=True):
                write_submission(record, change.student.roll, handed_in, blob)
            if group:
                write_log(record, "grade", rolls=[change.student.roll for change in group])
        progress(min(done * _MARKED_AT_ONCE, len(submissions)), len(submissions))


def _changes(exam: Exam, submissions: Sequence[Submission], notices: list[Notice]) -> Iterator[_Change]:
    with reading(exam.folder) as record:
        for new in submissions:
            student, stored = read_student(record, new.roll), read_submission(record, new.roll)
            if not stored:
                handed_in = HandedIn(new.source, new.answers, new.doubts)
                yield _Change(student, handed_in, frozenset(exam.plan.places), None)
                continue
            handed_in, labels = _merged(stored[0], new, notices)
            for label, decision in read_decisions(record, new.roll).items():
                if label in labels and decision.marks is not None:
                    about = f"Roll number '{new.roll}' has a new answer to question {label}"
                    kept = f"an examiner's {decision.marks:g} marks stand until they are changed in review"
                    notices.append(Notice(new.source, "repeat", f"{about}; {kept}."))
            if labels:
                yield _Change(student, handed_in, labels, stored[1])


def _merged(old: HandedIn, new: Submission, notices: list[Notice]) -> tuple[HandedIn, frozenset[str]]:
    """A later file speaks for the boxes that it has room for. Also gives the labels that it changes."""
    about = f"Roll number '{new.roll}'"
    if not (new.answers or new.doubts):
        if old.answers.keys() & new.room:
            notices.append(Notice(new.source, "repeat", f"{about}: this is blank, so {old.source} stands."))
        return old, frozenset()
    answers = {**{key: text for key, text in old.answers.items() if key not in new.room}, **new.answers}
    doubts = {**{key: text for key, text in old.doubts.items() if key not in new.room}, **new.doubts}
    changed = {key for key, _ in answers.items() ^ old.answers.items()} | (doubts.keys() ^ old.doubts.keys())
    labels = frozenset(by_label(dict.fromkeys(changed, "")))
    if replaced := sorted(by_label(dict.fromkeys(changed & old.answers.keys(), ""))):
        message = (
            f"{about}: this replaces the answers to {', '.join(replaced)} graded before, from {old.source}."
        )
        notices.append(Notice(new.source, "repeat", message))
    source = f"{old.source} + {new.source}" if old.answers.keys() - new.room else new.source
    fits = {label: roll for label, roll in old.fits.items() if label not in labels}
    return HandedIn(source, answers, doubts, fits), labels


def _mark_batch(edition: Edition, changes: Sequence[_Change]) -> list[tuple[bytes, Strays]]:
    marked = []
    for change in changes:
        paper = edition.paper(change.student)
        results = mark_script(edition.plan, paper, change.handed_in, change.labels)
        earlier = unpack_results(change.earlier) if change.earlier else {}
        marked.append((pack_results(earlier | results), strays_in(paper, results)))
    return marked


def _checked(
    exam: Exam, change: _Change, results: bytes, strays: Strays, copies: CopyFinder, notices: list[Notice]
) -> tuple[HandedIn, bytes]:
    """Marks again, for review, any question whose values fit another student's paper."""
    if not (fits := copies.fits(change.student.roll, strays)):
        return change.handed_in, results
    for other in dict.fromkeys(fits.values()):
        labels = ", ".join(label for label in exam.plan.places if fits.get(label) == other)
        about = f"Roll number '{change.student.roll}': the values in {labels} fit the paper of '{other}'"
        notices.append(Notice(change.handed_in.source, "note", f"{about}, so they await review."))
    handed_in = replace(change.handed_in, fits={**change.handed_in.fits, **fits})
    return handed_in, _mark_batch(
        exam.edition, [_Change(change.student, handed_in, frozenset(fits), results)]
    )[0][0]
