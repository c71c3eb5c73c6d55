"""Draws variants. Every number comes from SHA-256 and SplitMix64, which no library upgrade can change."""

import hashlib
import math
import secrets
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bank.errors import SplitmarkError
from bank.formula.evaluate import Values, evaluate
from bank.formula.functions import NOISE
from bank.problem import Problem, kept_with_problem
from bank.solving import calculated, declared_value, no_value_error
from bank.terms import Derived, Given, Listed, Span
from bank.variant import Variant

MAX_REDRAWS = 20_000
_FIRST_BATCH = 64
_READ_AHEAD = 32
_LARGEST_BATCH = 50_000
_GOLDEN = np.uint64(0x9E3779B97F4A7C15)

Keys = NDArray[np.uint64]


@dataclass(frozen=True)
class Attempts:
    """Many tries at a draw: each term's values, and which tries are in range and meet each condition."""

    values: dict[str, NDArray[Any]]
    in_range: NDArray[np.bool_]
    conditions: tuple[NDArray[np.bool_], ...]

    @property
    def passed(self) -> NDArray[np.bool_]:
        return np.logical_and.reduce([self.in_range, *self.conditions])  # type: ignore[no-any-return]


def stable_hash(*parts: object) -> int:
    """64 bits that depend on the text of each part and on nothing else."""
    text = "".join(f"{len(str(part))}:{part}" for part in parts)
    return int.from_bytes(hashlib.sha256(text.encode("utf-8", "surrogatepass")).digest()[:8], "big")


def _mixed(state: Keys) -> Keys:
    state = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    state = (state ^ (state >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return state ^ (state >> np.uint64(31))


@kept_with_problem
def _streams(problem: Problem) -> tuple[list[str], Keys]:
    """The givens that are drawn, each with a stream of its own; but the columns of a table share one."""
    drawn = {
        name: given.source for name, given in problem.given.items() if not isinstance(given.source, Derived)
    }
    names = ["" if isinstance(source, Listed) and source.table else name for name, source in drawn.items()]
    return list(drawn), np.array([stable_hash("given", name) for name in names], dtype=np.uint64)[:, None]


def attempts(problem: Problem, seeds: Sequence[int | str], first: int, count: int) -> Attempts:
    """Tries number `first` onwards, `count` for each seed in turn."""
    keys = np.array([stable_hash("draw", seed) for seed in seeds], dtype=np.uint64)
    numbers = np.arange(first + 1, first + count + 1, dtype=np.uint64)
    states = _mixed((keys[:, None] + numbers * _GOLDEN).ravel())
    values: dict[str, NDArray[Any]] = {}
    in_range = np.ones(len(states), dtype=np.bool_)
    drawn, streams = _streams(problem)
    bits = dict(zip(drawn, _mixed(states ^ streams), strict=True))
    with np.errstate(all="ignore"):
        for name, term in problem.terms.items():
            if not isinstance(term, Given) or isinstance(term.source, Derived):
                values[name] = _full(calculated(term, values), len(states))
            elif isinstance(term.source, Listed):
                listed = np.array(term.source.values)[bits[name] % np.uint64(len(term.source.values))]
                values[name] = listed if term.choices else listed * term.unit.scale
            else:
                values[name], has_room = _from_span(term, term.source, bits[name], values)
                in_range &= has_room
    held = tuple(_full(evaluate(condition.formula, values), len(states)) for condition in problem.require)
    return Attempts(values, in_range, held)


def _full(value: Any, count: int) -> NDArray[Any]:
    return value if isinstance(value, np.ndarray) and value.ndim else np.full(count, value)


def _from_span(given: Given, span: Span, bits: Keys, values: Values) -> tuple[Any, Any]:
    start, end, scale = span.start, span.end, given.unit.scale
    if isinstance(start, float) and isinstance(end, float) and 0 < start <= end < start + 1e12 * span.step:
        count = math.floor((end - start) / span.step + NOISE) + 1
        return (start + bits % np.uint64(count) * span.step) * scale, True
    first = (
        start
        if isinstance(start, float)
        else np.ceil(evaluate(start, values) / scale / span.step - NOISE) * span.step
    )
    last = end if isinstance(end, float) else evaluate(end, values) / scale
    counts = np.floor((last - first) / span.step + NOISE) + 1
    has_room = (counts >= 1) & (counts < 1e15)
    value = first + bits % np.where(has_room, counts, 1).astype(np.uint64) * span.step
    return value * (abs(value) > NOISE * span.step) * scale, has_room


def draw(problem: Problem, seed: int | str | None = None) -> Variant:
    if type(seed) is not int:
        return draw_many(problem, [secrets.token_hex(16) if seed is None else seed])[0]
    # Drawing many costs little more than drawing one, so a caller who counts through seeds is read ahead of.
    ahead = _drawn_ahead(problem)
    if seed not in ahead:
        ahead.clear()
    elif ahead.get(seed) is None:
        with suppress(SplitmarkError):  # The fault may lie in a seed that is never asked for.
            seeds = range(seed, seed + _READ_AHEAD)
            ahead.update(zip(seeds, draw_many(problem, seeds), strict=True))
    ahead.setdefault(seed + 1, None)
    return ahead.pop(seed, None) or draw_many(problem, [seed])[0]


@kept_with_problem
def _drawn_ahead(problem: Problem) -> dict[int, Variant | None]:
    """Variants not yet asked for, and None at the seed that would come next."""
    return {}


def draw_many(problem: Problem, seeds: Sequence[int | str]) -> list[Variant]:
    """For each seed, its first try that passes. The batch that a seed comes in makes no difference."""
    variants: dict[int, Variant] = {}
    waiting, tried = list(range(len(seeds))), 0
    while waiting:
        count = min(max(4, 3 * tried, _FIRST_BATCH // len(waiting)), MAX_REDRAWS - tried)
        count = min(count, max(1, _LARGEST_BATCH // len(waiting)))
        batch = attempts(problem, [seeds[index] for index in waiting], tried, count)
        passed = batch.passed.reshape(len(waiting), count)
        lucky = np.flatnonzero(passed.any(axis=1))
        rows = lucky * count + passed.argmax(axis=1)[lucky]
        found = [waiting[position] for position in lucky]
        variants.update(zip(found, _variants(problem, batch, rows, [seeds[i] for i in found]), strict=True))
        waiting = [index for index in waiting if index not in variants]
        tried += count
        if waiting and (tried >= MAX_REDRAWS or (not variants and tried * len(seeds) > 50 * MAX_REDRAWS)):
            raise rarely_holds_error(problem, batch)
    return [variants[index] for index in range(len(seeds))]


def rarely_holds_error(problem: Problem, batch: Attempts) -> SplitmarkError:
    cause = f"No draw of {problem.id} was found within the limit of {MAX_REDRAWS:,} redraws."
    shares = [held.mean() for held in batch.conditions]
    if not shares or batch.in_range.mean() < min(shares):
        return SplitmarkError(
            f"{cause} A given's `from` lies above its `to`, or its `step` is far too fine.", problem.file
        )
    rarest = problem.require[int(np.argmin(shares))]
    return SplitmarkError(f"{cause} `{rarest.text}` fails most often; widen it or the ranges.", rarest.place)


def _variants(problem: Problem, batch: Attempts, rows: NDArray[Any], seeds: list[int | str]) -> list[Variant]:
    terms = {**problem.given, **problem.steps}
    columns = {name: batch.values[name][rows].tolist() for name in terms}
    variants = []
    for row, seed in enumerate(seeds):
        given = {name: declared_value(term, columns[name][row]) for name, term in problem.given.items()}
        steps = {name: declared_value(term, columns[name][row]) for name, term in problem.steps.items()}
        for name, value in (*given.items(), *steps.items()):
            if not isinstance(value, str) and not math.isfinite(value):
                raise no_value_error(problem, terms[name], given)
        variants.append(Variant(problem, given, steps, _option_order(problem, seed)))
    return variants


def _option_order(problem: Problem, seed: int | str) -> tuple[int, ...]:
    indices = range(len(problem.options))
    if not problem.shuffle:
        return tuple(indices)
    return tuple(sorted(indices, key=lambda index: stable_hash("option", problem.id, seed, index)))
