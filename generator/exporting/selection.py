"""Which problems are exported, for how many marks, and with which numbers."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from bank.drawing import draw_many
from bank.errors import SplitmarkError
from bank.formula.evaluate import evaluate
from bank.loading import Bank, find_problem
from bank.problem import Problem
from bank.variant import Variant
from generator.blueprint import Blueprint, settle
from generator.plan import choice_notes

_LEAST_SEARCH = 200


@dataclass(frozen=True)
class Pool:
    """Each student gets `picks` variants of these problems, for `marks` each."""

    problems: tuple[Problem, ...]
    marks: float
    picks: int = 1


@dataclass(frozen=True)
class Selection:
    """`offers_choice` is true of a blueprint that lets a student leave questions out."""

    title: str
    pools: tuple[Pool, ...]
    offers_choice: bool = False

    @property
    def marks_by_problem(self) -> dict[Problem, float]:
        """Each problem once, with the marks of its first place."""
        marks: dict[Problem, float] = {}
        for pool in self.pools:
            for problem in pool.problems:
                marks.setdefault(problem, pool.marks)
        return marks


def select(
    bank: Bank, ids: Sequence[str], topics: Sequence[str], blueprint: Blueprint | None, seed: str
) -> Selection:
    """The blueprint's questions, then the named problems and the topics' that it does not hold."""
    plan = settle(blueprint, bank, seed) if blueprint else None
    places = Counter((place.problems, place.marks) for place in (plan.places.values() if plan else ()))
    pools = [Pool(tuple(bank[each] for each in held), marks, n) for (held, marks), n in places.items()]
    taken = {problem.id for pool in pools for problem in pool.problems}
    for name in (*ids, *(each for topic in topics for each in bank.ids_in(topic))):
        if (problem := find_problem(bank, name)).id not in taken:
            taken.add(problem.id)
            pools.append(Pool((problem,), problem.marks))
    if not pools:
        raise SplitmarkError("There is nothing to export. Name some problems, a --topic or a --blueprint.")
    if plan:
        return Selection(plan.title, tuple(pools), bool(choice_notes(plan.root)))
    problems = [pool.problems[0] for pool in pools]
    subjects = ", ".join(dict.fromkeys(problem.topic or problem.title for problem in problems))
    title = problems[0].title if len(problems) == 1 else f"Problems: {subjects}"
    return Selection(title if len(title) <= 120 else "Splitmark problems", tuple(pools))


def distinct_variants(problem: Problem, count: int, seed: str) -> list[Variant]:
    """`count` variants that read differently, or fewer if a long run of draws finds no more."""
    found: dict[tuple[object, ...], Variant] = {}
    drawn, batch = 0, count if problem.given else 1
    while True:
        before = len(found)
        # The prefix keeps these numbers apart from an exam's or a worksheet's with the same seed.
        seeds = [f"export/{seed}/{problem.id}/{drawn + index}" for index in range(batch)]
        for variant in draw_many(problem, seeds):
            found.setdefault(_as_seen(variant), variant)
        if len(found) >= count or len(found) == before or not problem.given:
            return list(found.values())[:count]
        drawn, batch = drawn + batch, max(_LEAST_SEARCH, 5 * count)


def _as_seen(variant: Variant) -> tuple[object, ...]:
    """A given that is never shown, or another order of the options, makes no new question."""
    figures = [figure for figure in variant.problem.figures if figure.on_paper]
    return (
        variant.question,
        frozenset(variant.options),
        *(variant.render(text) for figure in figures for text in (figure.caption, *figure.labels.values())),
        *(str(evaluate(each, variant.values)) for figure in figures for each in figure.parameters.values()),
    )
