"""How the totals are spread, and how far they can be relied on."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import count

from bank.numbers import marks_text
from generator.plan import Group, Place, Plan
from grader.grading.scripts import Script
from grader.reports.model import FEWEST_FOR_CORRELATION, Band, Reliability, Totals
from grader.reports.moments import NO_SPREAD, Moments

_MOST_BANDS = 12


class TotalsCounter:
    def __init__(self, out_of: float) -> None:
        self._out_of, self._absent, self._moments = out_of, 0, Moments()
        self._final: Counter[float] = Counter()
        self._provisional: Counter[float] = Counter()

    def add(self, script: Script) -> None:
        if script.absent:
            self._absent += 1
            return
        self._moments.add(script.total)
        (self._final if script.status == "final" else self._provisional)[script.total] += 1

    def result(self) -> Totals:
        everyone, present = self._final + self._provisional, self._moments.count
        middle = ((present - 1) // 2, present // 2)
        return Totals(
            out_of=self._out_of,
            present=present,
            absent=self._absent,
            provisional=self._provisional.total(),
            mean=self._moments.mean if present else None,
            median=sum(_at_rank(everyone, rank) for rank in middle) / 2 if present else None,
            deviation=math.sqrt(self._moments.variance) if present > 1 else None,
            lowest=min(everyone, default=None),
            highest=max(everyone, default=None),
            bands=tuple(self._bands()),
        )

    def _bands(self) -> Iterator[Band]:
        width = _band_width(self._out_of)
        last = math.ceil(self._out_of / width - 1e-9) - 1
        for number in range(last + 1):
            low, high = number * width, min((number + 1) * width, self._out_of)
            final, provisional = (
                sum(students for total, students in totals.items() if min(total // width, last) == number)
                for totals in (self._final, self._provisional)
            )
            label = f"{marks_text(low)} to {'' if number == last else '<'}{marks_text(high)}"
            yield Band(label, low, high, final, provisional)


def _band_width(out_of: float) -> int:
    """A round width; if possible one that divides full marks, so that the top band is no narrower."""
    widths: Iterator[int] = (step * 10**power for power in count() for step in (1, 2, 3, 4, 5, 6, 8))
    enough = (width for width in widths if out_of / width <= _MOST_BANDS)
    narrowest = [next(enough) for _ in range(2)]
    return next((width for width in narrowest if out_of % width == 0 and out_of > width), narrowest[0])


def _at_rank(totals: Counter[float], rank: int) -> float:
    for total in sorted(totals):
        rank -= totals[total]
        if rank < 0:
            break
    return total


class ReliabilityCounter:
    """Takes the scripts whose totals are final."""

    def __init__(self, plan: Plan) -> None:
        self._root, self._total, self._left_out = plan.root, Moments(), 0
        self._marks: list[Moments] = []
        self._out_of: list[float] = []

    def add(self, script: Script) -> None:
        if script.status != "final":
            self._left_out += not script.absent
            return
        parts = [[script.scores[label] for label in labels] for labels in _parts(self._root, script)]
        if not self._marks:
            self._marks, self._out_of = [Moments() for _ in parts], [0.0] * len(parts)
        for number, scores in enumerate(parts):
            self._marks[number].add(sum(score.marks for score in scores))
            self._out_of[number] += sum(score.out_of for score in scores)
        self._total.add(sum(score.marks for scores in parts for score in scores))

    def result(self) -> Reliability:
        students, variance = self._total.count, self._total.variance
        lengths = [out_of / sum(self._out_of) for out_of in self._out_of if out_of]
        parts = len(lengths)
        if why_not := self._why_not(parts):
            return Reliability(students=students, parts=parts, why_not=why_not)
        shared = 1 - sum(part.variance for part in self._marks) / variance
        value = max(0.0, min(1.0, shared / (1 - sum(length**2 for length in lengths))))
        return Reliability(
            students=students,
            parts=parts,
            value=value,
            alpha=shared * parts / (parts - 1),
            error=math.sqrt(variance * (1 - value)),
        )

    def _why_not(self, parts: int) -> str:
        if (students := self._total.count) < FEWEST_FOR_CORRELATION:
            could_reach = students + self._left_out >= FEWEST_FOR_CORRELATION
            remedy = " Finish the review, and run the report again." if could_reach else ""
            return f"It takes {FEWEST_FOR_CORRELATION} final totals, and this class has {students}.{remedy}"
        if parts < 2:
            return "It takes at least two answers from each student."
        return "Everyone has the same total." if self._total.variance < NO_SPREAD else ""


def _parts(node: Group | Place, script: Script) -> Iterator[list[str]]:
    """The labels of each part of the total: as many parts for one student as for another.

    Under "any three", the parts are the student's first, second and third answers that count.
    """
    if isinstance(node, Place):
        yield _live(node, script)
    elif node.has_choice:
        chosen = [labels for child in node.children if (labels := _live(child, script))]
        yield from chosen + [[]] * (node.answer - len(chosen))
    else:
        for child in node.children:
            yield from _parts(child, script)


def _live(node: Group | Place, script: Script) -> list[str]:
    labels = [place.label for place in ([node] if isinstance(node, Place) else node.places())]
    return [label for label in labels if label in script.counted and not script.scores[label].cancelled]
