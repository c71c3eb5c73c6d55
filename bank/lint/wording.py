"""Checks that each paper states all that its answers depend on."""

from collections.abc import Iterator

from bank.formula.tree import Node, names_in
from bank.lint.finding import Finding, error, warning
from bank.lint.sample import Sample
from bank.lint.writing import behind
from bank.problem import Problem
from bank.terms import Derived, Listed, Span
from bank.variant import Variant

_VARIANTS_READ = 25


def check(sample: Sample) -> Iterator[Finding]:
    problem = sample.problem
    for variants in sample.by_wording:
        yield from _unstated(problem, variants)
        for given in variants[0].data:
            if any(variant.given[given.name] == 0 for variant in variants):
                cause = f"The question can print '{given.name}' as 0. Word that case with {{% if %}}."
                yield warning("states-zero", cause, problem.question_place)
        if any(len(set(variant.options)) < len(variant.options) for variant in variants):
            yield error("options", "Two options are the same in some draws. Add a `require`.", problem.file)
    for name in sorted(set(problem.given) - _mentioned(problem)):
        yield warning("unused-given", f"Nothing uses the given '{name}'.", problem.given[name].place)


def _unstated(problem: Problem, variants: list[Variant]) -> Iterator[Finding]:
    """A given need not be printed if the wording settles it, as "on the axis" settles an offset of 0."""
    stated = {given.name for given in variants[0].data}
    for name in problem.question.stated(variants[0].values):
        if len(sources := behind(problem, {name})) == 1:
            stated |= sources
    tested = behind(problem, problem.question.tested())
    needed: set[str] = set()
    for variant in variants[:_VARIANTS_READ]:
        for step in problem.steps.values():
            needed |= behind(problem, set(names_in(step.formula))) & _choices(problem)
            needed |= set(names_in(variant.formula_taken(step.formula)))
    for name in sorted((needed & set(problem.given)) - stated):
        values, source = {variant.given[name] for variant in variants}, problem.given[name].source
        follows = isinstance(source, Derived) or (isinstance(source, Listed) and source.table)
        if not (len(values) == 1 and (name in tested or values == {0} or (follows and tested))):
            cause = (
                f"The answer depends on '{name}', but the question does not state it. Add {{{{ {name} }}}}."
            )
            yield error("unstated", cause, problem.question_place)


def _choices(problem: Problem) -> set[str]:
    return {name for name, given in problem.given.items() if given.choices}


def _mentioned(problem: Problem) -> set[str]:
    formulas: list[Node] = [term.formula for term in problem.terms.values() if hasattr(term, "formula")]
    formulas += [formula for figure in problem.figures for formula in figure.parameters.values()]
    for given in problem.given.values():
        if isinstance(given.source, Derived):
            formulas.append(given.source.formula)
        elif isinstance(given.source, Span):
            formulas += [end for end in (given.source.start, given.source.end) if not isinstance(end, float)]
    texts = [problem.question, problem.answer, *problem.options]
    texts += [text for figure in problem.figures for text in figure.labels.values()]
    return {name for formula in formulas for name in names_in(formula)}.union(
        *(text.stated() | text.tested() for text in texts)
    )
