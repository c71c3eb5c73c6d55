"""Finds answers that are wrong for a student's own paper but right for someone else's."""

from array import array
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from generator.exam import Exam
from generator.paper import Paper
from generator.record import unpacked
from grader.marking import Result

# A copy of right working is far closer to its key than the marking tolerance asks; a chance slip is not.
_FIT = 0.004
# In a bigger class more slips land on someone's numbers by chance, so more separate ones must fit.
_SLIPS_NEEDED = ((30, 1), (5000, 2))
_SLIPS_NEEDED_BEYOND = 3


class Stray(NamedTuple):
    """One question's `numbers`, of which `slips` are wrong without following from another that is."""

    problem_id: str
    numbers: dict[str, float]
    slips: int


Strays = dict[str, Stray]


def strays_in(paper: Paper, results: Mapping[str, Result]) -> Strays:
    """By label, the questions with two or more numbers that are not right, known slips and guesses apart."""
    strays: Strays = {}
    for label, result in results.items():
        problem = paper.questions[label].problem
        # Right data is left out, since a student who copies working may still copy their own paper's data.
        numbers = {
            name: item.read
            for name, item in result.items.items()
            if isinstance(item.read, float) and (name in problem.steps or item.verdict != "right")
        }
        astray = {name: result.items[name] for name in numbers if result.items[name].verdict != "right"}
        slips = sum(
            item.verdict != "carried"
            and not item.mistake
            and not (name in problem.steps and problem.steps[name].guessable)
            for name, item in astray.items()
        )
        if len(astray) > 1 and slips:
            strays[label] = Stray(problem.id, numbers, slips)
    return strays


@dataclass(frozen=True)
class _Keys:
    """One problem at one label across the class: a column for each value, and whose each row is."""

    students: NDArray[np.int64]
    columns: dict[str, NDArray[np.float64]]

    @cached_property
    def in_order(self) -> dict[str, tuple[NDArray[np.float64], NDArray[np.intp]]]:
        return {name: (np.sort(column), np.argsort(column)) for name, column in self.columns.items()}

    def rows_fitting(self, numbers: Mapping[str, float]) -> NDArray[np.intp]:
        spans = []
        for name, value in numbers.items():
            ordered, rows = self.in_order[name]
            room = _FIT * abs(value)
            spans.append(
                rows[ordered.searchsorted(value - room) : ordered.searchsorted(value + room, "right")]
            )
        rows = min(spans, key=len)
        for name, value in numbers.items():
            rows = rows[abs(self.columns[name][rows] - value) <= _FIT * abs(value)]
        return rows


class CopyFinder:
    """The class's keys are read only if some script needs them."""

    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self._rolls = list(exam.names)
        needs = (needed for size, needed in _SLIPS_NEEDED if len(self._rolls) <= size)
        self._needed = next(needs, _SLIPS_NEEDED_BEYOND)

    @cached_property
    def _keys(self) -> dict[tuple[str, str], _Keys]:
        students: dict[tuple[str, str], list[int]] = defaultdict(list)
        columns: dict[tuple[str, str], dict[str, array[float]]] = defaultdict(
            lambda: defaultdict(lambda: array("d"))
        )
        for position, row in enumerate(self._exam.rows()):
            for label, (problem_id, given, steps, _) in unpacked(row.questions).items():
                students[label, problem_id].append(position)
                for name, value in (given | steps).items():
                    if not isinstance(value, str):
                        columns[label, problem_id][name].append(value)
        return {
            key: _Keys(np.array(rows), {name: np.asarray(column) for name, column in columns[key].items()})
            for key, rows in students.items()
        }

    def fits(self, roll: str, strays: Strays) -> dict[str, str]:
        """By label, the roll number of the other student whose paper those numbers fit."""
        evidence: dict[int, dict[str, int]] = defaultdict(dict)
        for label, stray in strays.items():
            keys = self._keys[label, stray.problem_id]
            for other in keys.students[keys.rows_fitting(stray.numbers)].tolist():
                if self._rolls[other] != roll:
                    evidence[other][label] = stray.slips
        fits: dict[str, str] = {}
        for other, counts in sorted(evidence.items(), key=lambda each: -sum(each[1].values())):
            if sum(counts.values()) >= self._needed:
                fits = dict.fromkeys(counts, self._rolls[other]) | fits
        return fits
