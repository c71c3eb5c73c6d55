"""One student's numbers for a problem, with the key's values."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bank.formula.evaluate import branch_taken, evaluate
from bank.formula.latex import latex_text
from bank.formula.tree import Name, Node, with_children
from bank.numbers import FIGURES, number_latex, number_text, with_unit, with_unit_latex
from bank.problem import Problem
from bank.prose import Prose, Slot
from bank.terms import Given, Helper, Value

GIVEN_FIGURES = 12
OPTION_LETTERS = "ABCDEFGHIJ"


@dataclass(frozen=True)
class Variant:
    """`given` and `steps` hold plain numbers in the declared units, or a choice's text.

    `option_order` lists a multiple-choice problem's options, by index, as this student sees them.
    """

    problem: Problem
    given: Mapping[str, Value]
    steps: Mapping[str, Value]
    option_order: tuple[int, ...] = ()

    @cached_property
    def values(self) -> Mapping[str, Any]:
        """Every named value as it enters a formula."""
        declared = {**self.given, **self.steps}
        values: dict[str, Any] = {}
        for name, term in self.problem.terms.items():
            if isinstance(term, Helper):
                values[name] = evaluate(term.formula, values)
            else:
                value = declared[name]
                values[name] = value if isinstance(value, str) else value * term.unit.scale
        return values

    @property
    def question(self) -> str:
        return self.render(self.problem.question)

    @property
    def options(self) -> tuple[str, ...]:
        return tuple(self.render(self.problem.options[index]) for index in self.option_order)

    @property
    def right_option(self) -> int:
        """The place of the right answer among `options`."""
        return self.option_order.index(self.problem.right_option)

    @cached_property
    def data(self) -> tuple[Given, ...]:
        """The numbers that this student's paper states, which are the ones with a data box."""
        stated = self.problem.question.stated(self.values)
        for figure in self.problem.figures:
            for text in (figure.caption, *figure.labels.values()) if figure.on_paper else ():
                stated |= text.stated(self.values)
        return tuple(
            given for name, given in self.problem.given.items() if name in stated and not given.choices
        )

    def formula_taken(self, formula: Node, keep_labelled: bool = False) -> Node:
        """The formula as it applies to this draw: each `if` decided, and helpers written out."""

        def written_out(node: Node) -> Node:
            term = self.problem.terms[node.name] if isinstance(node, Name) else None
            if isinstance(term, Helper) and not (keep_labelled and term.label):
                return self.formula_taken(term.formula, keep_labelled)
            return with_children(node, written_out)

        return written_out(branch_taken(formula, self.values))

    def render(self, prose: Prose) -> str:
        """The text with this draw's values, as Markdown with $LaTeX$."""
        return prose.render(self.values, self._show)

    def text(self, name: str) -> str:
        """A value as printed, with its unit."""
        return self._show(Slot(name, bare=False, in_math=False))

    def latex(self, name: str) -> str:
        return self._show(Slot(name, bare=False, in_math=True))

    def _show(self, slot: Slot) -> str:
        term, value = self.problem.terms[slot.name], self.values[slot.name]
        if term.choices:
            return latex_text(value) if slot.in_math else str(value)
        figures = GIVEN_FIGURES if isinstance(term, Given) else FIGURES
        number = (number_latex if slot.in_math else number_text)(value / term.unit.scale, figures)
        if isinstance(term, Given):
            number = term.fractions.get(float(self.given[slot.name]), number)
        return number if slot.bare else (with_unit_latex if slot.in_math else with_unit)(number, term.unit)
