"""Attainment by course outcome, or by level in Bloom's taxonomy."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from typing import Any, get_args

from bank.problem import Problem
from bank.schema import Level
from generator.paper import Paper
from generator.plan import Plan
from grader.grading.scripts import Score, Script
from grader.reports.model import TARGETS, Attainment
from grader.reports.moments import Moments
from grader.reports.questions import earned, optional_labels

UNNAMED = "Not stated"
_LEVELS = [level.capitalize() for level in get_args(Level)]


def outcome_of(problem: Problem) -> str:
    return problem.outcome or UNNAMED


def level_of(problem: Problem) -> str:
    return problem.level.capitalize() or UNNAMED


class AttainmentCounter:
    def __init__(self, plan: Plan, name_of: Callable[[Problem], str]) -> None:
        self._plan, self._name_of, self._optional = plan, name_of, optional_labels(plan.root)
        self._labels: dict[str, set[str]] = defaultdict(set)
        self._shares: dict[str, Moments] = defaultdict(Moments)
        self._reached: Counter[tuple[str, int]] = Counter()
        self._skipped: Counter[str] = Counter()

    def add(self, script: Script, paper: Paper) -> None:
        marked: dict[str, list[Score]] = defaultdict(list)
        for label, score in script.scores.items():
            if score.cancelled:
                continue
            name = self._name_of(paper.questions[label].problem)
            self._labels[name].add(label)
            if not score.attempted:
                self._skipped[name] += label not in self._optional
            elif not score.awaits_review:
                marked[name].append(score)
        for name, scores in marked.items():
            share = sum(map(earned, scores)) / sum(score.out_of for score in scores)
            self._shares[name].add(share)
            self._reached.update((name, target) for target in TARGETS if 100 * share >= target - 1e-9)

    def result(self) -> Iterator[Attainment]:
        """Nothing at all if no problem names one."""
        for name in sorted(self._labels, key=_order) if self._labels.keys() - {UNNAMED} else ():
            shares = self._shares[name]
            yield Attainment(
                name=name,
                labels=tuple(label for label in self._plan.places if label in self._labels[name]),
                students=shares.count,
                skipped=self._skipped[name],
                mean=shares.mean if shares.count else None,
                reached={target: self._reached[name, target] for target in TARGETS},
            )


def _order(name: str) -> tuple[Any, ...]:
    """Bloom's order, and CO2 before CO10."""
    pieces = [int(piece) if at % 2 else piece for at, piece in enumerate(re.split(r"(\d{1,9})", name))]
    return name == UNNAMED, _LEVELS.index(name) if name in _LEVELS else -1, pieces
