"""Other draws of a problem that take the same branch as a student's own."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bank.drawing import attempts
from bank.formula.evaluate import Values, evaluate
from bank.formula.tree import Call, Name, Node, Number, Operation, names_in, operation, walk
from bank.problem import Problem
from bank.solving import step_value
from bank.terms import Given
from grader.equations.scope import Scope, formula_of

POOL = 400
DRAWS = 16
_FEWEST = 6
_BATCHES = (1000, 20_000)

Draws = Mapping[str, NDArray[Any]]


def draw_pool(problem: Problem) -> Draws:
    """Draws that meet `require`, and after them others if those are very rare."""
    for count in _BATCHES:
        batch = attempts(problem, ["equations"], 0, count)
        if batch.passed.sum() >= POOL / 4:
            break
    finite = np.logical_and.reduce(
        [np.isfinite(batch.values[name]) for name, step in problem.steps.items() if not step.choices]
    )
    rows = np.flatnonzero(batch.passed & finite)
    if len(rows) < _FEWEST:
        rows = np.concatenate([rows, np.flatnonzero(finite & ~batch.passed)])
    return {name: column[rows[:POOL]] for name, column in batch.values.items()}


def forks(scope: Scope) -> tuple[Node, ...]:
    """The conditions on which the step's equation may depend, nearest first.

    Each `if` is one. A student may also drop a given that is zero, the bars of `abs` or the loser of `max`.
    """
    found: list[Node] = []
    for name in (scope.step.name, *scope.rests_on):
        term = scope.terms[name]
        formula = formula_of(term)
        for part in walk(formula) if formula else ():
            if isinstance(part, Operation) and part.operator == "if":
                found.append(part.operands[0])
            elif isinstance(part, Call) and term is scope.step and part.function == "abs":
                found.append(operation(">=", part.operands[0], Number(0)))
            elif isinstance(part, Call) and term is scope.step and part.function in ("min", "max"):
                found.extend(operation("==", part, operand) for operand in part.operands)
        if isinstance(term, Given) and not term.choices and _may_be_zero(term):
            found.append(operation("==", Name(name), Number(0)))
    return tuple(dict.fromkeys([*found, *_layouts(scope)]))


def _layouts(scope: Scope) -> Iterator[Node]:
    """The choices on which earlier terms turn. An equation may reach the step through any of those terms."""
    for name, term in scope.terms.items():
        formula = None if name in scope.later else formula_of(term)
        for part in walk(formula) if formula else ():
            if isinstance(part, Operation) and part.operator == "if":
                condition = part.operands[0]
                if all(scope.terms[used].choices for used in names_in(condition)):
                    yield condition


def _may_be_zero(given: Given) -> bool:
    start = getattr(given.source, "start", None)
    return 0 in getattr(given.source, "values", ()) or (isinstance(start, float) and start <= 0)


def branch_of(conditions: tuple[Node, ...], values: Values) -> tuple[bool, ...]:
    return tuple(bool(evaluate(condition, values)) for condition in conditions)


def draws_on_branch(
    pool: Draws, conditions: tuple[Node, ...], branch: tuple[bool, ...], scope: Scope, taken: Node
) -> Draws:
    """`taken` is the step's formula on this branch. It stands in where the pool holds too few such draws."""
    rows = np.ones(len(pool[scope.step.name]), dtype=np.bool_)
    for condition, side in zip(conditions, branch, strict=True):
        narrower = rows & (np.asarray(evaluate(condition, pool), dtype=np.bool_) == side)
        if narrower.sum() >= _FEWEST:
            rows = narrower
    value = np.broadcast_to(step_value(scope.step, pool, taken), rows.shape)
    chosen = np.flatnonzero(rows & np.isfinite(value))[:DRAWS]
    return {name: column[chosen] for name, column in {**pool, scope.step.name: value}.items()}
