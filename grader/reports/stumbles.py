"""The steps where the class fell, and the mistakes that it made."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

from bank.plain import plain_prose
from bank.variant import OPTION_LETTERS, Variant
from generator.exam import Edition
from generator.paper import Paper
from grader.grading.scripts import Script
from grader.marking import Item
from grader.reports.model import MistakeCount, StepCount

# A question's label, and the id of the problem that a student had there.
_Version = tuple[str, str]


class StumbleCounter:
    """Counts the machine's verdicts, since an examiner's marks are for a whole question and name no step."""

    def __init__(self, edition: Edition) -> None:
        self._edition = edition
        self._attempted: Counter[_Version] = Counter()
        self._steps: dict[_Version, dict[str, Counter[str]]] = defaultdict(lambda: defaultdict(Counter))
        self._mistakes: dict[_Version, Counter[tuple[str, str]]] = defaultdict(Counter)
        self._options: dict[_Version, Counter[int]] = defaultdict(Counter)
        self._option_texts: dict[tuple[_Version, int], str] = {}
        self._varying_options: set[tuple[_Version, int]] = set()

    def add(self, script: Script, paper: Paper) -> None:
        for label, score in script.scores.items():
            if score.cancelled or not (score.result and score.result.attempted):
                continue
            variant, items = paper.questions[label], score.result.items
            version = label, variant.problem.id
            self._attempted[version] += 1
            if variant.problem.kind == "numeric":
                for name, outcome in _outcomes(variant, items):
                    self._steps[version][name][outcome] += 1
                self._mistakes[version].update(set(_mistakes(variant, items)))
            elif variant.problem.kind == "choice":
                for item in (item for item in items.values() if item.verdict == "wrong"):
                    self._add_option(version, variant, OPTION_LETTERS.index(str(item.read)))

    def _add_option(self, version: _Version, variant: Variant, position: int) -> None:
        # Options are shuffled, so one student's (B) is another's (D).
        option, text = variant.option_order[position], plain_prose(variant.options[position])
        self._options[version][option] += 1
        if self._option_texts.setdefault((version, option), text) != text:
            self._varying_options.add((version, option))

    def _versions(self) -> Iterator[_Version]:
        places = self._edition.plan.places.values()
        return ((place.label, problem_id) for place in places for problem_id in place.problems)

    def steps(self) -> list[StepCount]:
        counts = [
            StepCount(
                label=version[0],
                title=plain_prose(self._edition.problem(*version).title),
                step=plain_prose(step.label),
                students=outcomes.total(),
                wrong=outcomes["wrong"],
                stopped=outcomes["stopped"],
                carried=outcomes["carried"],
            )
            for version in self._versions()
            for name, step in self._edition.problem(*version).steps.items()
            if (outcomes := self._steps[version][name])
        ]
        return sorted(counts, key=lambda count: (-count.fell, count.students))

    def mistakes(self) -> list[MistakeCount]:
        counts = [
            MistakeCount(
                label=version[0], where=where, mistake=text, students=made, attempted=self._attempted[version]
            )
            for version in self._versions()
            for (where, text), made in sorted([*self._mistakes[version].items(), *self._chosen(version)])
        ]
        return sorted(counts, key=lambda count: (-count.students, count.attempted))

    def _chosen(self, version: _Version) -> Iterator[tuple[tuple[str, str], int]]:
        title = plain_prose(self._edition.problem(*version).title)
        for option, students in self._options[version].items():
            varies = " (or its like, with their own numbers)" * ((version, option) in self._varying_options)
            yield (title, f"Chose “{self._option_texts[version, option].rstrip('.')}”{varies}."), students


def _outcomes(variant: Variant, items: Mapping[str, Item]) -> Iterator[tuple[str, str]]:
    """What happened at each step that is not in review. A student stops once, after their last entry."""
    steps = [(name, items[name]) for name in variant.problem.steps if name in items]
    last = max((at for at, (_, item) in enumerate(steps) if item.verdict != "blank"), default=-1)
    fell_last = last >= 0 and steps[last][1].verdict == "wrong"
    for at, (name, item) in enumerate(steps):
        if "wrong" in (item.verdict, item.equation):
            yield name, "wrong"
        elif item.verdict != "review":
            yield name, "stopped" if at == last + 1 and not fell_last else item.verdict


def _mistakes(variant: Variant, items: Mapping[str, Item]) -> Iterator[tuple[str, str]]:
    """Where each recognised mistake was made, which may be a blank step before the box that shows it."""
    problem = variant.problem
    for name, item in items.items():
        if item.verdict != "wrong" or name not in problem.terms:
            continue
        if name in problem.given:
            yield (
                f"Data: {plain_prose(problem.given[name].label)}",
                item.mistake or "Miscopied from the paper.",
            )
        elif item.mistake:
            foreseen = (
                (plain_prose(step.label), say)
                for step in (problem.steps[name], *problem.steps.values())
                for mistake in step.mistakes
                if item.mistake.endswith(say := plain_prose(mistake.say))
            )
            yield next(foreseen, (plain_prose(problem.steps[name].label), item.mistake))
