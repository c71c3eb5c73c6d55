"""The draws on which a problem is judged."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bank.drawing import MAX_REDRAWS, Attempts, attempts, draw_many, rarely_holds_error
from bank.problem import Problem
from bank.solving import declared_value, no_value_error
from bank.variant import Variant

DRAWS = 1000
# With fewer passes than this in MAX_REDRAWS tries, some student's draw could fail.
_FEWEST_PASSES = 30
_DRAWS_READ = 200


@dataclass(frozen=True)
class Sample:
    """`values` holds every term over the tries that passed, of which there are at least `DRAWS`."""

    problem: Problem
    tries: Attempts
    values: dict[str, NDArray[Any]]

    @cached_property
    def by_wording(self) -> list[list[Variant]]:
        """Whole variants, grouped by the wording that their question takes."""
        groups: dict[tuple[object, ...], list[Variant]] = {}
        for variant in draw_many(self.problem, range(_DRAWS_READ if self.problem.given else 1)):
            groups.setdefault(tuple(self.problem.question.chosen(variant.values)), []).append(variant)
        return list(groups.values())


def sample_of(problem: Problem) -> Sample:
    batches = [attempts(problem, ["lint"], 0, MAX_REDRAWS if problem.given else DRAWS)]
    if batches[0].passed.sum() < _FEWEST_PASSES:
        raise rarely_holds_error(problem, batches[0])
    while sum(batch.passed.sum() for batch in batches) < DRAWS:
        batches.append(attempts(problem, ["lint"], len(batches) * MAX_REDRAWS, MAX_REDRAWS))
    passed = [batch.passed for batch in batches]
    values = {
        name: np.concatenate([batch.values[name][rows] for batch, rows in zip(batches, passed, strict=True)])
        for name in problem.terms
    }
    for name, term in {**problem.given, **problem.steps}.items():
        if not term.choices and not (finite := np.isfinite(values[name])).all():
            row = finite.argmin()
            given = {key: declared_value(each, values[key][row]) for key, each in problem.given.items()}
            raise no_value_error(problem, term, given)
    return Sample(problem, batches[0], values)
