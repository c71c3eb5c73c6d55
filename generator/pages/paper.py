"""The rows of a student's question paper."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from bank.numbers import marks_text
from bank.variant import Variant
from generator.pages.gravity import gravity_notes
from generator.paper import Paper
from generator.plan import Group, Place, Plan


@dataclass(frozen=True)
class Row:
    """A line of the paper: a `heading`, a group's `rule`, an `or`, or a `question`.

    `numerals` stand in the left margin, one for each level; those printed already are blank.
    """

    kind: str
    text: str = ""
    numerals: tuple[str, ...] = ()
    marks: str = ""
    variant: Variant | None = None


def _rule(group: Group, outermost: bool) -> str:
    if group.text or group.is_either_or:
        return group.text
    if group.has_choice:
        return f"Answer **{group.rule}** of the following{'' if group.numeral else ' questions'}."
    return (
        "Answer **all** of the following." if outermost and group.numeral and len(group.children) > 3 else ""
    )


def _rows(node: Group | Place, paper: Paper, numerals: tuple[str, ...]) -> Iterator[Row]:
    if node.heading:
        yield Row("heading", node.heading)
    if isinstance(node, Place):
        yield Row("question", "", node.numerals, marks_text(node.marks), paper.questions[node.label])
        return
    inner = (*numerals, node.numeral) if node.numeral else numerals
    if rule := _rule(node, outermost=not numerals):
        alike = len({child.marks for child in node.children}) == 1 and node.answer > 1
        marks = f"{marks_text(node.children[0].marks)} × {node.answer}" if alike else marks_text(node.marks)
        yield Row("rule", rule, inner, marks)
    for index, child in enumerate(node.children):
        if index and node.is_either_or:
            yield Row("or")
        yield from _rows(child, paper, inner)


def paper_instructions(plan: Plan, paper: Paper) -> list[str]:
    questions = {plan.places[label].printed_label: variant for label, variant in paper.questions.items()}
    return [*plan.instructions, *gravity_notes(questions, plan.instructions)]


def paper_rows(plan: Plan, paper: Paper) -> list[Row]:
    rows, printed = [], set()
    for row in _rows(plan.root, paper, ()):
        leads = [row.numerals[: level + 1] for level in range(len(row.numerals))]
        rows.append(replace(row, numerals=tuple("" if lead in printed else lead[-1] for lead in leads)))
        printed.update(leads)
    return rows
