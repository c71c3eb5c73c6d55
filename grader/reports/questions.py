"""Each question's difficulty and discrimination, among those who attempted it."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from bank.plain import plain_prose
from generator.exam import Edition
from generator.paper import Paper
from generator.plan import Group, Place
from grader.grading.scripts import Score, Script
from grader.reports.model import FEWEST_FOR_CORRELATION, Question
from grader.reports.moments import Moments, Pairs, fisher_interval


def earned(score: Score) -> float:
    """The marks that the answer itself is worth: those kept from before a regrade say nothing of it."""
    return score.by_machine if score.by_examiner is None else score.by_examiner


def optional_labels(group: Group) -> set[str]:
    if group.has_choice:
        return {place.label for place in group.places()}
    return {label for child in group.children if isinstance(child, Group) for label in optional_labels(child)}


@dataclass
class _Answers:
    offered: int = 0
    attempted: int = 0
    awaiting: int = 0
    marks: Moments = field(default_factory=Moments)
    with_rest: Pairs = field(default_factory=Pairs)

    def add(self, score: Score, rest: float | None) -> None:
        self.offered += 1
        self.attempted += score.attempted
        self.awaiting += score.awaits_review
        if score.attempted and not (score.awaits_review or score.cancelled):
            self.marks.add(earned(score))
            if rest is not None:
                self.with_rest.add(earned(score), rest)


class QuestionCounter:
    def __init__(self, edition: Edition, cancelled: frozenset[str]) -> None:
        self._edition, self._cancelled = edition, cancelled
        self._optional = optional_labels(edition.plan.root)
        self._places: dict[str, _Answers] = defaultdict(_Answers)
        self._versions: dict[tuple[str, str], _Answers] = defaultdict(_Answers)

    def add(self, script: Script, paper: Paper) -> None:
        # Surplus answers stay in: to drop a student's worst would tie the rest to the question's own marks.
        evidence = [
            score
            for label, score in script.scores.items()
            if (score.attempted or label in script.counted) and not (score.cancelled or score.awaits_review)
        ]
        marks, out_of = sum(map(earned, evidence)), sum(score.out_of for score in evidence)
        for label, score in script.scores.items():
            others = out_of - score.out_of
            rest = (marks - earned(score)) / others if others > 1e-9 else None
            self._places[label].add(score, rest)
            self._versions[label, paper.questions[label].problem.id].add(score, rest)

    def result(self) -> Iterator[Question]:
        for label, place in self._edition.plan.places.items():
            versions = tuple(
                self._question(place, plain_prose(self._edition.problem(label, problem_id).title), answers)
                for problem_id in place.problems
                if (answers := self._versions[label, problem_id]).offered or len(place.problems) == 1
            )
            if len(versions) == 1:
                yield versions[0]
            else:
                whole = self._question(place, "Varies by student", self._places[label])
                yield replace(whole, versions=versions)

    def _question(self, place: Place, title: str, answers: _Answers) -> Question:
        correlation, pairs = answers.with_rest.correlation(FEWEST_FOR_CORRELATION), answers.with_rest.x.count
        return Question(
            label=place.label,
            title=title,
            out_of=place.marks,
            optional=place.label in self._optional,
            cancelled=place.label in self._cancelled,
            offered=answers.offered,
            attempted=answers.attempted,
            awaiting=answers.awaiting,
            mean=answers.marks.mean if answers.marks.count else None,
            discrimination=correlation,
            interval=None if correlation is None else fisher_interval(correlation, pairs),
        )
