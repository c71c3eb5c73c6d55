"""Checks that need no draw."""

import re
from collections.abc import Iterator

from bank.formula.tree import Node, names_in
from bank.lint.finding import Finding, error, warning
from bank.problem import Problem
from bank.terms import Helper


def check(problem: Problem) -> Iterator[Finding]:
    if not problem.outcome:
        yield warning(
            "no-outcome", "There is no `outcome`, so reports cannot count it toward one.", problem.file
        )
    if not problem.level:
        yield warning("no-level", "There is no Bloom `level`.", problem.file)
    if problem.kind == "numeric" and not problem.examples:
        yield warning("no-examples", "There are no `examples`, so nothing vouches for the key.", problem.file)
    sketched = any(re.match(r"(?i)fig|diagram|sketch", point.part) for point in problem.rubric)
    if sketched and all(figure.on_paper for figure in problem.figures):
        cause = "The scheme gives marks for a figure, but the key has none. Add one with `show: key`."
        yield warning("no-sketch", cause, problem.file)
    yield from _symbols(problem)
    yield from _answers_given_away(problem)


def behind(problem: Problem, names: set[str]) -> set[str]:
    """The givens and steps that these names stand for, once helpers are written out."""
    found: set[str] = set()
    for name in names:
        term = problem.terms[name]
        found |= behind(problem, set(names_in(term.formula))) if isinstance(term, Helper) else {name}
    return found


def _symbols(problem: Problem) -> Iterator[Finding]:
    owners: dict[str, str] = {}
    for name, term in problem.terms.items():
        if term.label and not term.choices and owners.setdefault(term.symbol, name) != name:
            yield warning("same-symbol", f"'{name}' and '{owners[term.symbol]}' print alike.", term.place)


def _answers_given_away(problem: Problem) -> Iterator[Finding]:
    steps = set(problem.steps)
    for name in sorted(problem.question.stated() & steps):
        cause = f"The question prints the step '{name}', which gives its answer away."
        yield warning("states-step", cause, problem.question_place)
    asked = {name for name, step in problem.steps.items() if step.ask}
    for figure in (figure for figure in problem.figures if figure.on_paper):
        formulas: list[Node] = list(figure.parameters.values())
        drawn = behind(problem, {name for formula in formulas for name in names_in(formula)})
        texts = (figure.caption, *figure.labels.values())
        printed = behind(problem, {name for text in texts for name in text.stated() | text.tested()})
        for name in sorted((drawn & asked) | (printed & steps)):
            cause = f"The paper's figure gives away the step '{name}'. Leave it out, or use `show: key`."
            yield error("figure", cause, figure.place)
