"""What was typed in a box, read but not yet judged."""

import math
from dataclasses import dataclass

from bank.formula.tree import names_in
from bank.terms import Step, Term
from bank.variant import Variant
from grader.answers import UnreadableAnswer, WrongDimension, read_choice, read_quantity
from grader.answers.quantity import Reading


@dataclass(frozen=True, slots=True)
class Entry:
    """A filled box holds `readings` or a `choice`; or a `doubt` for a person; or a certain `fault`."""

    typed: str = ""
    readings: tuple[Reading, ...] = ()
    choice: str = ""
    doubt: str = ""
    fault: str = ""

    @property
    def is_blank(self) -> bool:
        return not (self.typed or self.doubt)


BLANK = Entry()


def read_entry(variant: Variant, term: Term, typed: str, doubt: str) -> Entry:
    if doubt or not typed:
        return Entry(typed, doubt=doubt) if doubt else BLANK
    try:
        if term.choices:
            return Entry(typed, choice=read_choice(typed, term.choices, term.label))
        readings = read_quantity(typed, term.unit)
    except WrongDimension as error:
        return Entry(typed, fault=error.cause)
    except UnreadableAnswer as error:
        return Entry(typed, doubt=error.cause)
    if isinstance(term, Step) and all(_is_unconverted(variant, term, reading) for reading in readings):
        return Entry(typed, fault=f"This step asks for the value in {term.unit.text or 'plain numbers'}.")
    return Entry(typed, readings)


def _is_unconverted(variant: Variant, step: Step, reading: Reading) -> bool:
    """Whether the step only changes the unit of a value, and the answer is still in the old unit."""
    written = reading.written_unit
    if written is None or math.isclose(written.si, step.unit.si):
        return False
    source, *others = names_in(step.formula) or ("",)
    old = {**variant.given, **variant.steps}.get(source)
    if others or old is None or isinstance(old, str):
        return False
    old_unit = variant.problem.terms[source].unit
    return (
        old_unit.dimension == step.unit.dimension
        and math.isclose(written.si, old_unit.si)
        and math.isclose(old * old_unit.si, float(variant.steps[step.name]) * step.unit.si, rel_tol=1e-6)
    )
