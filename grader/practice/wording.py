"""An exercise and its feedback as plain text, for a terminal."""

from collections.abc import Iterator

from bank.numbers import marks_text
from bank.plain import plain_formula, plain_prose
from bank.symbols import symbol_text
from bank.variant import OPTION_LETTERS, Variant
from generator.pages.gravity import standing_alone
from grader.practice.checklist import checklist
from grader.practice.codes import Exercise
from grader.practice.feedback import Feedback
from grader.practice.revealing import hint_for, working_for


def question_lines(exercise: Exercise) -> Iterator[str]:
    variant, problem = exercise.variant, exercise.variant.problem
    marks = f"{marks_text(problem.marks)} mark{'' if problem.marks == 1 else 's'}"
    # The title of a question that is answered in words could give the answer away.
    yield f"{f'{problem.title}, ' if problem.kind == 'numeric' else ''}{marks}. Code {exercise.code}"
    yield ""
    yield plain_prose(standing_alone(variant))
    for letter, text in zip(OPTION_LETTERS, variant.options, strict=False):
        yield f"  ({letter}) {plain_prose(text)}"
    if any(figure.on_paper for figure in problem.figures):
        yield "(The worksheet has a figure, which cannot be shown here.)"
        if variant.data:
            data = (f"{symbol_text(given.symbol)} = {variant.text(given.name)}" for given in variant.data)
            yield f"Data: {', '.join(data)}"


def box_title(variant: Variant, name: str) -> str:
    """The label, and the name that flags take."""
    if variant.problem.kind != "numeric":
        return "Your answer"
    label = plain_prose(variant.problem.terms[name].label)
    return f"{label[:1].upper()}{label[1:]} [{name}]"


def box_prompt(variant: Variant, name: str) -> str:
    title, step = box_title(variant, name), variant.problem.steps.get(name)
    if step and step.choices:
        return f"{title}: {' / '.join(step.choices)}"
    if step and step.unit.text:
        return f"{title}, in {'degrees' if step.unit.is_degrees else step.unit.text}"
    return title


def hint_text(variant: Variant, name: str) -> str:
    return plain_prose(hint_for(variant, name))


def working_text(variant: Variant, name: str) -> str:
    """A step's working, or the answer to a question in words."""
    problem, lines = variant.problem, []
    for line in working_for(variant, name):
        lines += [plain_prose(line.explain), f"{plain_prose(line.label)}: {plain_formula(line.latex)}"]
    if problem.kind == "choice":
        right = variant.right_option
        lines.append(f"({OPTION_LETTERS[right]}) {plain_prose(variant.options[right])}")
    if problem.kind == "written":
        lines.append(plain_prose(variant.render(problem.answer)))
    if problem.kind != "numeric":
        lines.append(plain_prose(variant.render(problem.explain)))
    return "\n".join(line.strip() for line in lines if line)


def checklist_lines(variant: Variant) -> Iterator[str]:
    route = 0
    for point in checklist(variant):
        if point.route != route:
            route = point.route
            yield "OR"
        if point.heading:
            yield f"{plain_prose(point.heading)}:"
        indent = "  " if point.heading else ""
        yield from (f"{indent}[ ] {plain_prose(item)} ({marks_text(point.each)})" for item in point.items)


def summary_lines(variant: Variant, told: Feedback) -> Iterator[str]:
    """The split-up marks, with the givens as one row."""
    table = [
        (box_title(variant, name), box.verdict.replace("review", "not marked"), box.marks, box.out_of)
        for name, box in told.boxes.items()
        if name in variant.steps or not variant.steps
    ]
    data = [told.boxes[given.name] for given in variant.data if variant.steps]
    if out_of := sum(box.out_of for box in data):
        table.insert(0, ("Data", "", sum(box.marks for box in data), out_of))
    width = max(len(title) for title, *_ in table)
    for title, verdict, marks, share in table:
        yield f"  {title:<{width}}  {verdict:<10}  {marks_text(marks)} of {marks_text(share)}"
    yield f"Total: {marks_text(told.marks)} of {marks_text(told.out_of)}."
    if told.first_slip and variant.steps:
        yield f"Your first slip: {box_title(variant, told.first_slip)}."
