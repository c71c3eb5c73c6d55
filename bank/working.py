"""The worked solution: for each step its symbols, then its numbers, then the result."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from bank.formula.evaluate import evaluate
from bank.formula.functions import ROUNDING
from bank.formula.latex import latex_text, to_latex
from bank.formula.tree import Call, Name, Node, Number, Operation, names_in, operation, with_children
from bank.substitution import conversion, substitution
from bank.terms import Helper, Step
from bank.units import TABLE
from bank.variant import Variant

_HALF_TURN = Number(180.0, TABLE["deg"])


@dataclass(frozen=True)
class Line:
    """One step's working. `sides` are the LaTeX expressions that follow `symbol =`, the result last.

    A choice has no sides, and a labelled helper has no `step`.
    """

    name: str
    label: str
    step: Step | None
    explain: str
    symbol: str
    sides: tuple[str, ...]
    result: str

    @property
    def latex(self) -> str:
        return " = ".join((self.symbol, *self.sides)) if self.sides else latex_text(self.result)


def working(variant: Variant) -> list[Line]:
    lines: dict[str, Line] = {}
    for step in variant.problem.steps.values():
        for helper in _helpers_behind(variant, step):
            if helper.name not in lines:
                lines[helper.name] = _line(variant, helper)
        lines[step.name] = _line(variant, step)
    return list(lines.values())


def _helpers_behind(variant: Variant, term: Step | Helper) -> Iterator[Helper]:
    for name in names_in(variant.formula_taken(term.formula, keep_labelled=True)):
        if isinstance(helper := variant.problem.terms[name], Helper):
            yield from _helpers_behind(variant, helper)
            yield helper


def _line(variant: Variant, term: Step | Helper) -> Line:
    step = term if isinstance(term, Step) else None
    return Line(
        name=term.name,
        label=term.label[:1].upper() + term.label[1:],
        step=step,
        explain=variant.render(step.explain) if step else "",
        symbol=term.symbol,
        sides=() if term.choices else _sides(variant, term),
        result=variant.text(term.name),
    )


def _sides(variant: Variant, term: Step | Helper) -> tuple[str, ...]:
    formula = _in_quadrant(variant.formula_taken(term.formula, keep_labelled=True), variant)
    if isinstance(term, Step) and term.wraps:
        turns = round(
            (variant.values[term.name] - evaluate(formula, variant.values)) / term.unit.scale / term.wraps
        )
        if (
            turns == 1
            and isinstance(formula, Operation)
            and formula == operation("-", formula.operands[0], _HALF_TURN)
        ):
            formula = operation("+", *formula.operands)
        elif turns:
            formula = operation(
                "+" if turns > 0 else "-", formula, Number(abs(turns) * term.wraps, term.unit)
            )
    symbols = {name: named.symbol for name, named in variant.problem.terms.items()}
    if isinstance(formula, Name) and variant.problem.terms[formula.name].unit.scale != term.unit.scale:
        sides = conversion(variant, variant.problem.terms[formula.name], term)
    else:
        sides = [to_latex(formula, symbols), *substitution(variant, term, formula)]
    if isinstance(formula, Call) and formula.function in ROUNDING and isinstance(formula.operands[0], Name):
        sides = sides[1:]
    result = variant.latex(term.name)
    # A side that only repeats the result, with or without its unit, says nothing.
    kept = [
        side for side in dict.fromkeys(sides) if side not in (result, result.split(r"\ ")[0], term.symbol)
    ]
    return (*kept, result)


def _in_quadrant(node: Node, variant: Variant) -> Node:
    """A calculator has no atan2: write the inverse tangent and the half turn that its quadrant needs."""
    node = with_children(node, lambda operand: _in_quadrant(operand, variant))
    if not (isinstance(node, Call) and node.function == "atan2"):
        return node
    up, across = node.operands
    if evaluate(across, variant.values) == 0:
        return Number(round(math.degrees(evaluate(node, variant.values))), TABLE["deg"])
    half_turns = (
        0 if evaluate(across, variant.values) > 0 else math.copysign(1, evaluate(node, variant.values))
    )
    if (
        isinstance(up, Operation)
        and isinstance(across, Operation)
        and up.operator == across.operator == "neg"
    ):
        up, across = up.operands[0], across.operands[0]
    angle = Call("atan", (operation("/", up, across),))
    return operation("+" if half_turns > 0 else "-", angle, _HALF_TURN) if half_turns else angle
