"""Works out one student's key and marks under a revision. Nothing here touches the record."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from bank.errors import SplitmarkError
from bank.formula.evaluate import evaluate
from bank.problem import Problem
from bank.solving import solve
from bank.terms import Value
from bank.variant import Variant
from generator.exam import StudentRow, pack_questions
from generator.record import unpacked
from grader.grading.ledger import Decision, HandedIn, pack_results, unpack_results
from grader.grading.marking import mark_script
from grader.grading.scripts import Score, script_from
from grader.marking import Result
from grader.regrading.request import Movement, Shift
from grader.regrading.revising import Revision

REWORDED = "the wording differs from the papers of"
UNMET = "`require` does not hold for the numbers of"
REWORKED = "the present engine works out another key for"


@dataclass(frozen=True)
class Stored:
    """All that the record holds of one student."""

    row: StudentRow
    submission: tuple[HandedIn, bytes] | None
    decisions: Mapping[str, Decision]
    floors: Mapping[str, float]


@dataclass
class Outcome:
    """`questions`, `marks` and `floors` are set only if they change. A finding is a label and a phrase."""

    roll: str
    questions: bytes | None = None
    marks: bytes | None = None
    floors: dict[str, float] = field(default_factory=dict)
    has_new_key: bool = False
    present: bool = False
    movement: Movement | None = None
    findings: list[tuple[str, str]] = field(default_factory=list)


def regrade_batch(revision: Revision, students: Sequence[Stored]) -> list[Outcome]:
    return [_regrade(revision, student) for student in students]


def _regrade(revision: Revision, student: Stored) -> Outcome:
    paper, outcome = revision.old.paper(student.row), Outcome(student.row.roll)
    questions, labels = dict(paper.questions), set()
    for label, old in paper.questions.items():
        if (seat := (label, old.problem.id)) not in revision.marked:
            continue
        labels.add(label)
        questions[label] = replace(old, problem=revision.new.problem(*seat))
        if seat in revision.solved:
            new = _solved(questions[label].problem, old, f"Roll number '{paper.roll}', question {label}")
            if not (_alike(old.given, new.given) and _alike(old.steps, new.steps)):
                questions[label], outcome.has_new_key = new, True
                outcome.findings += [] if seat in revision.corrected else [(label, REWORKED)]
        if seat in revision.corrected:
            outcome.findings += [(label, finding) for finding in _findings(old, questions[label])]
    if outcome.has_new_key:
        outcome.questions = pack_questions(questions)
    outcome.has_new_key |= any((label, questions[label].problem.id) in revision.corrected for label in labels)
    before = after = unpack_results(student.submission[1]) if student.submission else {}
    if student.submission and labels:
        handed_in, stored = student.submission
        after = before | mark_script(
            revision.new.plan, replace(paper, questions=questions), handed_in, labels
        )
        if unpacked(marks := pack_results(after)) != unpacked(stored):
            outcome.marks = marks
    revised = {label for label in labels if revision.replaces((label, questions[label].problem.id))}
    _compare(revision, student, before, after, revised, outcome)
    return outcome


def _solved(problem: Problem, old: Variant, whose: str) -> Variant:
    try:
        given = {name: value for name, value in old.given.items() if name in problem.given}
        return solve(problem, given, old.option_order)
    except SplitmarkError as error:
        # The engine's own remedy, `require`, cannot change numbers that are already issued.
        cause = error.cause.partition(" Look for ")[0]
        raise SplitmarkError(
            f"{cause} Mend the problem or cancel the question; nothing has changed.", whose
        ) from None


def _alike(old: Mapping[str, Value], new: Mapping[str, Value]) -> bool:
    def same(one: Value, other: Value) -> bool:
        if isinstance(one, str) or isinstance(other, str):
            return one == other
        return math.isclose(one, other, rel_tol=1e-9)

    return old.keys() == new.keys() and all(same(value, new[name]) for name, value in old.items())


def _findings(old: Variant, new: Variant) -> Iterator[str]:
    if (old.question.split(), old.options) != (new.question.split(), new.options):
        yield REWORDED
    if not all(evaluate(condition.formula, new.values) for condition in new.problem.require):
        yield UNMET


def _compare(
    revision: Revision,
    student: Stored,
    before: Mapping[str, Result],
    after: Mapping[str, Result],
    revised: set[str],
    into: Outcome,
) -> None:
    plan, row = revision.old.plan, student.row
    olds, news = {}, {}
    for label, place in plan.places.items():
        kept = student.decisions.get(label), student.floors.get(label, 0.0)
        olds[label] = old = Score(place.marks, before.get(label), *kept, label in revision.was_cancelled)
        news[label] = new = replace(old, result=after.get(label), cancelled=label in revision.cancelled)
        if revision.no_loss and max(new.by_machine, new.floor) < old.by_machine:
            news[label] = replace(new, floor=old.by_machine)
            into.floors[label] = old.by_machine
    source = student.submission[0].source if student.submission else ""
    was, now = (script_from(plan, row.roll, row.name, source, scores) for scores in (olds, news))
    into.present = not now.absent
    if into.present and (shifts := tuple(_shifts(olds, news, revised))):
        into.movement = Movement(row.roll, row.name, was.total, now.total, shifts)


def _shifts(olds: Mapping[str, Score], news: Mapping[str, Score], revised: set[str]) -> Iterator[Shift]:
    """An examiner's marks on a `revised` question are always named: they were given by the old key."""
    for label, new in news.items():
        old, held_by = olds[label], ""
        is_touched = new.by_machine != old.by_machine or (label in revised and new.by_examiner is not None)
        if is_touched and new.marks == old.marks:
            held_by = "cancelled" if new.cancelled else "floor" if new.by_examiner is None else "examiner"
        to_review = new.awaits_review and not old.awaits_review
        if held_by or to_review or new.marks != old.marks:
            yield Shift(
                label, old.marks, new.marks, new.by_machine if new.result else None, held_by, to_review
            )
