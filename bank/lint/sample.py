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
    tries = attempts(problem, ["lint"], 0, MAX_REDRAWS if problem.given else DRAWS)
    if (count := tries.passed.sum()) < _FEWEST_PASSES:
        raise rarely_holds_error(problem, tries)
    kept = [_passed_values(tries)]
    while count < DRAWS:
        more = attempts(problem, ["lint"], len(kept) * MAX_REDRAWS, MAX_REDRAWS)
        kept.append(_passed_values(more))
        count += more.passed.sum()
    values = {name: np.concatenate([batch[name] for batch in kept]) for name in problem.terms}
    for name, term in {**problem.given, **problem.steps}.items():
        if not term.choices and not (finite := np.isfinite(values[name])).all():
            row = finite.argmin()
            given = {key: declared_value(each, values[key][row]) for key, each in problem.given.items()}
            raise no_value_error(problem, term, given)
    return Sample(problem, tries, values)


def _passed_values(tries: Attempts) -> dict[str, NDArray[Any]]:
    passed = tries.passed
    return {name: column[passed] for name, column in tries.values.items()}
