"""Chooses the problems of a worksheet and draws them."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import cycle, islice

from bank.drawing import stable_hash
from bank.loading import Bank
from bank.problem import Problem
from bank.variant import Variant
from grader.practice.codes import Exercise, new_exercise

USUAL_COUNT = 10
VARIANTS_ON_THE_PAGE = 4
_TRIES = 30


@dataclass(frozen=True)
class Question:
    """The first of `exercises` is the one in print. One from an exam has no code."""

    label: str
    marks: float
    exercises: tuple[Exercise, ...]

    @property
    def variant(self) -> Variant:
        return self.exercises[0].variant

    @property
    def code(self) -> str:
        return self.exercises[0].code


@dataclass(frozen=True)
class Worksheet:
    title: str
    questions: tuple[Question, ...]
    owner: str = ""
    demands_working: bool = False


def choose_worksheet(
    bank: Bank, ids: Sequence[str], topics: Sequence[str], count: int | None, seed: str
) -> Worksheet:
    """The problems named, then picks from the topics, then the same again with new numbers, up to `count`.

    It is shorter than `count` if the problems run out of numbers.
    """
    named = [bank[problem_id] for problem_id in ids]
    pool = {each for topic in topics for each in bank.ids_in(topic)} if topics or ids else set(bank)
    picks = sorted(pool.difference(ids), key=lambda each: stable_hash("practice pick", seed, each))
    count = count or max(len(named), min(USUAL_COUNT, len(named) + len(picks)))
    problems = named[:count] + [bank[each] for each in sorted(picks[: max(0, count - len(named))])]
    problems += islice(cycle([each for each in problems if each.given]), count - len(problems))
    drawn: list[Exercise] = []
    for problem in problems:
        drawn += _unlike(problem, f"{seed}:{len(drawn)}", drawn, 1)
    questions = []
    for number, first in enumerate(drawn, 1):
        problem = first.variant.problem
        more = _unlike(problem, f"{seed}:more:{number}", drawn, VARIANTS_ON_THE_PAGE - 1)
        questions.append(Question(str(number), problem.marks, (first, *more)))
    subjects = list(dict.fromkeys(problem.topic.replace("-", " ") for problem in problems))
    title = f"Practice: {', '.join(subjects)}" if all(subjects) and len(subjects) <= 3 else "Practice"
    return Worksheet(title, tuple(questions))


def _unlike(problem: Problem, seed: str, others: Sequence[Exercise], wanted: int) -> list[Exercise]:
    seen = [other.variant.given for other in others if other.variant.problem is problem]
    found: list[Exercise] = []
    for attempt in range(_TRIES if problem.given else 1):
        exercise = new_exercise(problem, f"{seed}:{attempt}")
        if exercise.variant.given not in seen:
            seen.append(exercise.variant.given)
            found.append(exercise)
        if len(found) == wanted:
            break
    return found
