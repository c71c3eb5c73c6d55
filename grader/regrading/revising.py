"""Turns a request into the exam as it would then stand: its problems, and which questions are cancelled."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from bank.errors import SplitmarkError, did_you_mean
from bank.freezing import freeze
from bank.loading import load_bank, load_problem
from bank.problem import Problem
from generator.exam import Edition, Exam
from generator.plan import Group, Place
from generator.record import read_meta, reading
from grader.regrading.fitting import cautions, check_fit
from grader.regrading.request import Request
from grader.regrading.tolerance import widened
from grader.review.columns import Labels

# A label, and the id of a problem issued there.
Seat = tuple[str, str]


@dataclass
class Revision:
    """Plain data, so that it can be sent to a worker.

    The seats in `solved` get their key worked again, and those in `marked` are marked again.
    """

    old: Edition
    new: Edition
    was_cancelled: frozenset[str]
    cancelled: frozenset[str]
    no_loss: bool
    corrected: set[Seat] = field(default_factory=set)
    solved: set[Seat] = field(default_factory=set)
    marked: set[Seat] = field(default_factory=set)
    changes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def issue(self, seat: Seat, frozen: str) -> None:
        self.new = replace(self.new, frozen={**self.new.frozen, seat: frozen})
        self.marked.add(seat)

    def replaces(self, seat: Seat) -> bool:
        return self.new.frozen[seat] != self.old.frozen[seat]


def revise(exam: Exam, request: Request) -> Revision:
    with reading(exam.folder) as record:
        cancelled = frozenset(read_meta(record, "cancelled", []))
    request = _with_own_labels(request, exam.edition)
    revision = Revision(exam.edition, exam.edition, cancelled, cancelled, request.no_loss)
    if request.is_plain:
        revision.solved = revision.marked = set(exam.edition.frozen)
        revision.changes.append("Solve and mark every question afresh.")
    for target, path in request.correct.items():
        _correct(revision, target, path, request)
    for label, problem_id in sorted(exam.edition.frozen.keys() - revision.solved):
        if any(problem_id == each for _, each in revision.corrected):
            revision.warnings.append(f"Question {label} is {problem_id} too, and stays as issued.")
    for target, text in request.tolerances.items():
        _widen(revision, target, text)
    revision.corrected = set(filter(revision.replaces, revision.corrected))
    for seat in sorted(revision.corrected):
        found = cautions(revision.old.problem(*seat), revision.new.problem(*seat))
        revision.warnings += [f"Question {seat[0]}: {caution}" for caution in found]
    _cancel(revision, request)
    return revision


def _with_own_labels(request: Request, edition: Edition) -> Request:
    """A question may be named as the paper prints it, `2 (a)`, or as `Q2a`."""
    finder = Labels(edition.plan.places)

    def own(target: str) -> str:
        label, dot, step = target.partition(".")
        return target if label in edition.plan.places else (finder.find(label) or label) + dot + step

    return replace(
        request,
        correct={own(target): path for target, path in request.correct.items()},
        tolerances={own(target): text for target, text in request.tolerances.items()},
        cancel=[own(label) for label in request.cancel],
        restore=[own(label) for label in request.restore],
    )


def _place(edition: Edition, label: str) -> Place:
    if label not in edition.plan.places:
        raise SplitmarkError(
            f"This exam has no question '{label}'. It has: {', '.join(edition.plan.places)}."
        )
    return edition.plan.places[label]


def _correct(revision: Revision, target: str, path: Path | None, request: Request) -> None:
    old = revision.old
    seats = [seat for seat in old.frozen if seat[1] == target]
    if target in old.plan.places or not seats:
        seats = [(target, problem_id) for problem_id in _place(old, target).problems]
    if path and len(ids := dict.fromkeys(problem_id for _, problem_id in seats)) > 1:
        cause = (
            f"Students sat different problems as question {target}. Name one in its place: {', '.join(ids)}."
        )
        raise SplitmarkError(cause)
    bank = load_bank(request.bank_folders)
    for seat in seats:
        label, problem_id = seat
        if not path and problem_id not in bank:
            raise SplitmarkError(f"The bank has no {problem_id}. Add --bank FOLDER, or name its file.")
        problem = load_problem(path, problem_id) if path else bank[problem_id]
        revision.solved.add(seat)
        revision.issue(seat, frozen := freeze(problem))
        if frozen == old.frozen[seat]:
            revision.warnings.append(f"Question {label} already is as in {problem.file}.")
            continue
        check_fit(old.problem(*seat), problem)
        revision.corrected.add(seat)
        revision.changes.append(f"Correct question {label} from {problem.file}.")
        revision.warnings += [f"Question {label}: {finding}" for finding in _proofread(problem)]


def _proofread(problem: Problem) -> Iterator[str]:
    """Late students must be able to draw it, and the keys must print, once the record has taken it."""
    from generator.proofreading import proofread

    problem.draw("late student")
    for finding in proofread(problem):
        if finding.code == "print":
            raise SplitmarkError(finding.message, finding.place)
        if finding.severity == "error":
            yield f"{finding.place}: {finding.message}"


def _widen(revision: Revision, target: str, text: str) -> None:
    label, _, name = target.partition(".")
    problems = {
        (label, each): revision.new.problem(label, each) for each in _place(revision.old, label).problems
    }
    seats = [seat for seat, each in problems.items() if (name in each.steps if name else each.steps)]
    if not seats:
        steps = dict.fromkeys(step for each in problems.values() for step in each.steps)
        advice = did_you_mean(name, steps) or f" Its steps are: {', '.join(steps)}."
        cause = f"has no step '{name}'.{advice}" if steps else "is not numeric, so it has no tolerance."
        raise SplitmarkError(f"Question {label} {cause}")
    for seat in seats:
        try:
            frozen, passed_over = widened(revision.new.frozen[seat], name, text)
        except SplitmarkError as error:
            raise SplitmarkError(error.cause, f"Question {label}") from None
        revision.issue(seat, frozen)
        if passed_over:
            revision.warnings.append(f"Question {label}: the tolerance stays for {', '.join(passed_over)}.")
    revision.changes.append(f"Widen the tolerance of question {target} to {text}.")


def _cancel(revision: Revision, request: Request) -> None:
    if request.restore and request.no_loss:
        raise SplitmarkError(
            "Restoring a question takes its free marks away, so --no-loss cannot go with it."
        )
    for label in dict.fromkeys(request.cancel):
        place = _place(revision.old, label)
        if label in request.restore:
            raise SplitmarkError(f"Question {label} cannot be both cancelled and restored.")
        revision.changes.append(f"Cancel question {label}: everyone present gets its {place.marks:g} marks.")
        if _is_optional(revision.old.plan.root, label):
            revision.warnings.append(
                f"Question {label} is one of a choice. It counts as one of everyone's answers, whether or "
                "not they chose it, and their best others fill the rest."
            )
    for label in dict.fromkeys(request.restore):
        _place(revision.old, label)
        revision.changes.append(f"Restore question {label}: its own marks count again.")
        if label not in revision.was_cancelled:
            revision.warnings.append(f"Question {label} is not cancelled.")
    revision.cancelled = revision.was_cancelled.union(request.cancel).difference(request.restore)


def _is_optional(group: Group, label: str) -> bool:
    if all(place.label != label for place in group.places()):
        return False
    return group.has_choice or any(
        _is_optional(each, label) for each in group.children if isinstance(each, Group)
    )
