"""The boxes that a paper's answers go in."""

from collections.abc import Iterator
from textwrap import shorten

from bank.plain import plain_prose
from bank.problem import Problem
from bank.symbols import symbol_text
from bank.variant import OPTION_LETTERS, Variant
from generator.paper import Paper
from generator.plan import Plan, choice_notes
from generator.sheets.layout import ANSWER_BOX, EQUATION_SUFFIX, AnswerSheet, Box, SheetQuestion

_TITLE_CHARACTERS = 80


def box_names(problem: Problem) -> frozenset[str]:
    """All that may follow `<label>.` in a key, on any paper."""
    if problem.kind != "numeric":
        return frozenset([ANSWER_BOX])
    equations = (name + EQUATION_SUFFIX for name in problem.steps)
    return frozenset([*problem.given, *problem.steps, *equations])


def answer_sheet(exam_id: str, plan: Plan, paper: Paper) -> AnswerSheet:
    notes = choice_notes(plan.root)
    questions = tuple(
        SheetQuestion(
            label,
            place.printed_label,
            _title(paper.questions[label]),
            place.marks,
            tuple(_boxes(paper.questions[label])),
            notes.get(label, ""),
        )
        for label, place in plan.places.items()
    )
    title = f"{plan.title}, set {paper.set_name}" if paper.set_name else plan.title
    return AnswerSheet(exam_id, title, paper.roll, paper.name, questions)


def _title(variant: Variant) -> str:
    """The title of a question that is answered in words could give the answer away."""
    if variant.problem.kind == "numeric":
        return variant.problem.title
    return shorten(plain_prose(variant.question), _TITLE_CHARACTERS, placeholder=" …")


def _boxes(variant: Variant) -> Iterator[Box]:
    if variant.problem.kind == "written":
        yield Box(ANSWER_BOX, "written", "Your answer", "", "")
    elif variant.problem.kind == "choice":
        yield Box(ANSWER_BOX, "option", "Your answer", "", "", tuple(OPTION_LETTERS[: len(variant.options)]))
    else:
        for given in variant.data:
            yield Box(
                given.name, "data", plain_prose(given.label), symbol_text(given.symbol), given.unit.text
            )
        for step in variant.problem.steps.values():
            label, symbol = plain_prose(step.label), "" if step.choices else symbol_text(step.symbol)
            yield Box(
                step.name, "step", label, symbol, step.unit.text, step.choices, step.has_equation, step.ask
            )
