"""The judge's front door, and its memory, which lasts as long as the problem does."""

from dataclasses import dataclass, field
from typing import TypeVar

from bank.formula.tree import Node
from bank.problem import Problem, kept_with_problem
from bank.terms import Step
from bank.variant import Variant
from grader.equations.draws import branch_of, draw_pool, draws_on_branch, forks
from grader.equations.examiner import Examiner
from grader.equations.findings import Judgement
from grader.equations.scope import Scope, scope_of
from grader.equations.text import MAX_LENGTH
from grader.equations.vocabulary import Vocabulary
from grader.equations.working import Working

MAX_VERDICTS_A_STEP = 2048
MAX_BRANCHES_A_STEP = 64

Branch = tuple[bool, ...]
K = TypeVar("K")
V = TypeVar("V")


@dataclass
class StepMemory:
    scope: Scope
    vocabulary: Vocabulary
    forks: tuple[Node, ...]
    examiners: dict[Branch, Examiner] = field(default_factory=dict)
    verdicts: dict[tuple[Branch, str], Judgement] = field(default_factory=dict)


_pool_of = kept_with_problem(draw_pool)


def memory_of(variant: Variant, step: Step) -> StepMemory:
    return _memory(variant.problem, step.name)


@kept_with_problem
def _memory(problem: Problem, name: str) -> StepMemory:
    scope = scope_of(problem.terms, problem.steps, problem.steps[name])
    return StepMemory(scope, Vocabulary(scope), forks(scope))


def judge_equation(variant: Variant, step: Step, typed: str) -> Judgement:
    """Whether `typed` is a right equation for this step of the student's problem. No text makes it raise."""
    if step.choices:
        return Judgement("review", "This step is a choice, so an examiner will read what you wrote.")
    memory = memory_of(variant, step)
    branch = branch_of(memory.forks, variant.values)
    if known := memory.verdicts.get((branch, typed)):
        return known
    working = Working(_examiner(variant, memory, branch), memory.vocabulary, variant.values)
    judgement = working.finding(typed).judgement
    if working.substitution is None and len(typed) <= MAX_LENGTH:
        _remember(memory.verdicts, (branch, typed), judgement, MAX_VERDICTS_A_STEP)
    return judgement


def _examiner(variant: Variant, memory: StepMemory, branch: Branch) -> Examiner:
    if known := memory.examiners.get(branch):
        return known
    taken = variant.formula_taken(memory.scope.step.formula)
    draws = draws_on_branch(_pool_of(variant.problem), memory.forks, branch, memory.scope, taken)
    examiner = Examiner(memory.scope, draws, taken)
    _remember(memory.examiners, branch, examiner, MAX_BRANCHES_A_STEP)
    return examiner


def _remember(memory: dict[K, V], key: K, value: V, most: int) -> None:
    if len(memory) >= most:
        memory.clear()
    memory[key] = value
