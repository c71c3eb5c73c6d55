"""Chooses the problems for a blueprint's picks, so that none appears twice on a paper."""

from collections import Counter
from collections.abc import Mapping
from functools import cache

from bank.drawing import stable_hash
from bank.errors import SplitmarkError
from bank.listing import Entry, entry_of
from bank.loading import Bank
from bank.yamlfile import Document, KeyPath
from generator.blueprint.schema import NodeSpec
from generator.plan import Plan

# How far a problem's own marks may be scaled, from best to worst, before it stops suiting its place.
_STRETCHES = (1.35, 1.7, 2.5)

Pools = list[tuple[Entry, ...]]


def pick_all(
    document: Document, picks: Mapping[KeyPath, NodeSpec], named: set[str], bank: Bank, seed: str
) -> dict[KeyPath, Pools]:
    """For each pick, the problems that each of its places may hold: just one, unless it varies."""
    entry = cache(lambda problem_id: entry_of(problem_id, bank.files[problem_id]))
    pools = {}
    for path, spec in picks.items():
        entries = map(entry, _ids(document, path, spec, bank))
        pools[path] = [each for each in entries if each.id not in named and _is_wanted(each, spec)]

    def choosiness(path: KeyPath) -> tuple[bool, int, int]:
        suited = sum(_misfit(each, picks[path]) == 0 for each in pools[path])
        return picks[path].vary, len(pools[path]), suited

    taken: list[Entry] = []
    settled: dict[KeyPath, Pools] = {}
    for path in sorted(picks, key=choosiness):
        spec = picks[path]
        assert spec.pick
        free = [each for each in pools[path] if each not in taken]
        if spec.vary:
            free = _best_suited(free, spec)
        shared = sum(any(each in free for each in pool) for other in settled.values() for pool in other)
        if len(free) - shared < spec.pick:
            raise document.error(
                f"This picks {spec.pick}, but only {max(0, len(free) - shared)} of the problems that match "
                "are not on the paper already. Pick fewer, or allow more topics or kinds.",
                *path,
            )
        if spec.vary:
            settled[path] = [tuple(free)] * spec.pick
        else:
            chosen = _spread(free, spec, taken, seed)
            taken += chosen
            settled[path] = [(each,) for each in chosen]
    return settled


def _ids(document: Document, path: KeyPath, spec: NodeSpec, bank: Bank) -> list[str]:
    try:
        in_topics = [problem_id for topic in spec.topic for problem_id in bank.ids_in(topic)]
        among = [bank[problem_id].id for problem_id in spec.among]
    except SplitmarkError as error:
        raise SplitmarkError(error.cause, error.place or document.place(*path)) from None
    return sorted(set(among or bank) & set(in_topics or bank))


def _is_wanted(entry: Entry, spec: NodeSpec) -> bool:
    filters = ((entry.kind, spec.kind), (entry.level, spec.level), (entry.outcome, spec.outcome))
    return all(value in wanted for value, wanted in filters if wanted)


def _misfit(entry: Entry, spec: NodeSpec) -> int:
    if spec.marks is None or spec.among:
        return 0
    stretch = max(entry.marks / spec.marks, spec.marks / entry.marks)
    return sum(stretch > limit for limit in _STRETCHES)


def _best_suited(pool: list[Entry], spec: NodeSpec) -> list[Entry]:
    """Those that suit the place best, and enough of them that papers differ."""
    misfits = sorted(_misfit(entry, spec) for entry in pool)[: 2 * (spec.pick or 1)]
    return [entry for entry in pool if _misfit(entry, spec) <= misfits[-1]]


def _spread(pool: list[Entry], spec: NodeSpec, taken: list[Entry], seed: str) -> list[Entry]:
    """The best suited, from the topics that this pick and then the paper have used least."""
    here: Counter[str] = Counter()
    on_paper = Counter(entry.topic for entry in taken)
    left, chosen = list(pool), []

    def rank(entry: Entry) -> tuple[int, ...]:
        luck = stable_hash("topic", seed, entry.topic, len(taken)), stable_hash("pick", seed, entry.id)
        return _misfit(entry, spec), here[entry.topic], on_paper[entry.topic], *luck

    for _ in range(spec.pick or 0):
        chosen.append(best := min(left, key=rank))
        left.remove(best)
        here[best.topic] += 1
    return chosen


def problems_for(plan: Plan, seed: str, owner: str) -> dict[str, str]:
    """The id at each label on one paper. The places with least choice choose first."""
    chosen = {label: place.problems[0] for label, place in plan.places.items() if len(place.problems) == 1}
    varied = [place for place in plan.places.values() if len(place.problems) > 1]
    for place in sorted(varied, key=lambda place: len(place.problems)):
        free = set(place.problems) - set(chosen.values()) or set(place.problems)
        luck = {stable_hash("vary", seed, owner, place.label, problem_id): problem_id for problem_id in free}
        chosen[place.label] = luck[min(luck)]
    return {label: chosen[label] for label in plan.places}
