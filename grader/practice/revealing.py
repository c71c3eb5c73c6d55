"""What a student sees only by asking: a step's hint, and its working."""

import re

from bank.errors import SplitmarkError, did_you_mean
from bank.terms import Step, Term
from bank.variant import Variant
from bank.working import Line, working
from generator.sheets.layout import ANSWER_BOX
from grader.marking.following import inputs_of


def check_step_name(variant: Variant, name: str) -> None:
    known = list(variant.problem.steps) or [ANSWER_BOX]
    if name not in known:
        advice = did_you_mean(name, known) or f" It has: {', '.join(known)}."
        raise SplitmarkError(f"{variant.problem.id} has no step '{name}'.{advice}")


def hint_for(variant: Variant, name: str) -> str:
    """Markdown with $LaTeX$: the author's hint, or else what the step is worked from."""
    check_step_name(variant, name)
    step = variant.problem.steps.get(name)
    if step is None:
        return "This question has no hint."
    if hint := variant.render(step.hint):
        return hint
    # The branch that a choice takes is its answer, so that is left undecided.
    formula = step.formula if step.choices else variant.formula_taken(step.formula)
    used = [variant.problem.terms[each] for each in inputs_of(variant.problem, formula)[0]]
    if not (named := [_named(term) for term in used if term.label]):
        return "This needs no calculation: read the question again, and recall the rule."
    return f"{'Change the unit of' if step.converts else 'Work it from'}: {'; '.join(named)}."


def _named(term: Term) -> str:
    label = (
        re.sub(r"^[A-Z](?=[a-z])", lambda first: first[0].lower(), term.label)
        if isinstance(term, Step)
        else term.label
    )
    return label if term.choices else f"{label} (${term.symbol}$)"


def working_by_step(variant: Variant) -> dict[str, list[Line]]:
    """Each step's line of working, after those of any helpers that it is the first to use."""
    steps: dict[str, list[Line]] = {}
    lines: list[Line] = []
    for line in working(variant):
        lines.append(line)
        if isinstance(line.step, Step):
            steps[line.name], lines = lines, []
    return steps


def working_for(variant: Variant, name: str) -> list[Line]:
    """Nothing for a question that is answered in words."""
    check_step_name(variant, name)
    return working_by_step(variant).get(name, [])
