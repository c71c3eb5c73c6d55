"""The worksheet and its key in layers."""

from bank.numbers import quantity_text
from bank.shares import shares_of
from bank.terms import Step
from bank.variant import Variant
from generator.pages.gravity import gravity_notes
from generator.pages.key import solution
from generator.typeset.pdf import Printed, print_pdf
from grader.answers.quantity import Reading
from grader.marking.closeness import Band
from grader.practice.checklist import checklist
from grader.practice.choosing import Worksheet
from grader.practice.ranges import accepted_band, authored_slips, range_text

_WORKSHEET_COLUMN_MM = 140.0


def print_worksheet(sheet: Worksheet) -> Printed:
    told = gravity_notes({each.label: each.variant for each in sheet.questions})
    return print_pdf(
        "pages/worksheet.html", ["paper", "practice"], _WORKSHEET_COLUMN_MM, sheet=sheet, told=told
    )


def print_self_check_key(sheet: Worksheet) -> Printed:
    return print_pdf(
        "pages/self-check.html",
        ["key", "practice"],
        sheet=sheet,
        solutions=[solution(each.variant, each.label, each.marks) for each in sheet.questions],
        checklist=checklist,
        range_text=range_text,
        shares_of=shares_of,
        slips_to_print=_slips_to_print,
    )


def _slips_to_print(variant: Variant, step: Step) -> list[tuple[str, str]]:
    """What each of the step's own mistakes comes to, if that is a wrong answer with these numbers."""
    printed: dict[str, str] = {}
    for slip in (slip for slip in authored_slips(variant, step) if slip.at == step.name):
        if isinstance(slip.answer, Band):
            if not accepted_band(variant, step).accepts(Reading(slip.answer.target, 0, 0.0, None)):
                printed.setdefault(f"about {quantity_text(slip.answer.target, step.unit)}", slip.say)
        elif slip.answer != variant.steps[step.name]:
            printed.setdefault(f"‘{slip.answer}’", slip.say)
    return list(printed.items())
