"""The numbers line of a worked step. Typed into a calculator, it gives the result shown."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

from bank.formula.evaluate import evaluate
from bank.formula.functions import INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from bank.formula.latex import to_latex
from bank.formula.tree import (
    Call,
    Constant,
    Name,
    Node,
    Number,
    Operation,
    Printed,
    Series,
    walk,
    with_children,
)
from bank.numbers import FIGURES, number_latex, rounded, with_unit_latex
from bank.terms import Given, Term
from bank.units import ONE, PLAIN, STRESS, TABLE, Unit, coherent_unit, parse_unit, product
from bank.variant import GIVEN_FIGURES, Variant

_DEGREE = TABLE["deg"]

# The unit in which a quantity declared in some unit is written on the numbers line.
System = Callable[[Unit], Unit]


def _as_declared(unit: Unit) -> Unit:
    if unit.is_angle:
        return TABLE["rad"]
    return ONE if unit.dimension == PLAIN else unit


def _in_degrees(unit: Unit) -> Unit:
    return unit if unit.is_degrees else _as_declared(unit)


def _in_si(unit: Unit) -> Unit:
    if unit.scale != 1 and re.fullmatch(r"[kMm]?(J|W·?h|cal)(/kg)?", unit.text):
        # Heat and work are in joules, though a torque has the same dimension.
        return parse_unit("J/kg" if unit.text.endswith("/kg") else "J")
    whole = all(power.denominator == 1 for power in unit.dimension)
    return (
        _as_declared(unit)
        if unit.scale == 1 or unit.dimension == PLAIN or not whole
        else coherent_unit(unit.dimension)
    )


def _in_newtons_and_mm(unit: Unit) -> Unit:
    length, mass = unit.dimension[:2]
    if unit.dimension == PLAIN:
        return _as_declared(unit)
    return product("", [(TABLE["N"], int(mass)), (TABLE["mm"], int(length - mass))])


def _systems(result: Unit, units: list[Unit]) -> list[System]:
    """Units as they stand if they agree; then N and mm, as stress problems are worked; then SI."""
    only_force_and_length = all(
        unit.dimension[2] == -2 * unit.dimension[1] and not any(unit.dimension[3:])
        for unit in (result, *units)
    )
    by_habit = "mm" in result.text or any(unit.dimension == STRESS for unit in (result, *units))
    # Prefixes that cancel by luck, as in kN times mm, would teach the very slip that costs students marks.
    sides = {unit.scale > 1 for unit in (result, *units) if unit.dimension != PLAIN and unit.scale != 1}
    declared: list[System] = [] if len(sides) > 1 else [_as_declared]
    if declared and not result.is_angle and any(unit.is_degrees for unit in units):
        declared.insert(0, _in_degrees)
    return [*declared, *([_in_newtons_and_mm] if only_force_and_length and by_habit else []), _in_si]


@dataclass(frozen=True)
class _Numbers:
    """Puts values in place of names, earlier results to `figures` significant figures."""

    variant: Variant
    system: System
    figures: int

    def put_in(self, node: Node, degrees: bool) -> Node:
        """Where `degrees` is set, the calculator takes an angle in degrees."""
        if isinstance(node, Name):
            term = self.variant.problem.terms[node.name]
            if isinstance(term, Given) and self.system(term.unit).scale == term.unit.scale:
                value = float(self.variant.given[term.name])
                if value in term.fractions:
                    above, below = term.fractions[value].replace(":", "/").split("/")
                    return Printed(value, rf"\frac{{{above}}}{{{below}}}")
            figures = GIVEN_FIGURES if isinstance(term, Given) else self.figures
            return self.printed(self.variant.values[node.name], term.unit, figures, degrees)
        if isinstance(node, Number | Constant) and node.unit != ONE:
            return self.printed(node.value * node.unit.scale, node.unit, GIVEN_FIGURES, degrees)
        if isinstance(node, Series):
            scale = node.unit.scale / self.system(node.unit).scale
            return replace(node, sizes=tuple(size * scale for size in node.sizes), unit=ONE)
        if isinstance(node, Call):
            degrees = node.function in TRIGONOMETRIC or (degrees and node.function in ("abs", "min", "max"))
        return with_children(node, lambda operand: self.put_in(operand, degrees))

    def printed(self, value: float, unit: Unit, figures: int, degrees: bool) -> Printed:
        if unit.is_degrees and degrees:
            number = value / unit.scale
            latex = with_unit_latex(number_latex(number, figures), unit)
            return Printed(float(rounded(number, figures)) * unit.scale, latex)
        figures = self.figures if unit.is_degrees else figures
        number = value / self.system(unit).scale
        latex = number_latex(number, figures)
        latex = with_unit_latex(latex, TABLE["rad"]) if unit.is_angle and degrees else latex
        return Printed(float(rounded(number, figures)), latex)


def _gives_degrees(node: Node, variant: Variant) -> bool:
    """Whether a calculator set to degrees gives this formula's value in degrees."""
    if isinstance(node, Name):
        return variant.problem.terms[node.name].unit.is_degrees
    if isinstance(node, Call) and node.function in INVERSE_TRIGONOMETRIC:
        return True
    if isinstance(node, Call | Operation):
        inner = [_gives_degrees(operand, variant) for operand in node.operands]
        operator = node.operator if isinstance(node, Operation) else node.function
        if operator in ("*", "/"):
            return inner == [True, False] or (operator == "*" and inner == [False, True])
        return operator in ("+", "-", "neg", "abs", "min", "max") and all(inner)
    return isinstance(node, Number) and node.unit.is_degrees


def _gives_shown(calculated: float, key: float) -> bool:
    """Whether a calculator's value agrees with the key's in every digit that is printed."""
    shown = rounded(key)
    last_digit = min(shown.adjusted() - FIGURES + 1, int(shown.as_tuple().exponent))
    if shown.adjusted() < 6:
        last_digit = min(last_digit, 0)
    return abs(calculated - float(shown)) <= 0.5 * 10.0**last_digit * (1 + 1e-9)


def substitution(variant: Variant, term: Term, formula: Node) -> list[str]:
    """The numbers line; then, if it is worked in another unit than the step's, its value in that unit."""
    terms, key = variant.problem.terms, float(variant.values[term.name])
    units = [
        terms[part.name].unit if isinstance(part, Name) else getattr(part, "unit", ONE)
        for part in walk(formula)
    ]
    degrees = term.unit.is_degrees and _gives_degrees(formula, variant)

    def result(system: System, figures: int) -> tuple[Node, float]:
        numbers = _Numbers(variant, system, figures).put_in(formula, degrees)
        return numbers, float(evaluate(numbers, {})) * system(term.unit).scale

    systems = _systems(term.unit, units)
    system = next((each for each in systems if math.isclose(result(each, 12)[1], key, rel_tol=1e-7)), _in_si)
    worked_in = _DEGREE if degrees else system(term.unit)
    for figures in range(FIGURES, GIVEN_FIGURES + 1):
        numbers, value = result(system, figures)
        if all(_gives_shown(value / unit.scale, key / unit.scale) for unit in (worked_in, term.unit)):
            break
    sides = [to_latex(numbers, {})]
    if not math.isclose(worked_in.scale, term.unit.scale):
        sides.append(with_unit_latex(number_latex(key / worked_in.scale), worked_in))
    return sides


def conversion(variant: Variant, source: Term, term: Term) -> list[str]:
    """The symbols and numbers of a step that only changes a unit, with the factor in view."""
    ratio = source.unit.scale / term.unit.scale
    if source.unit.is_degrees or term.unit.is_degrees:
        factor = r"\frac{\pi}{180}" if source.unit.is_degrees else r"\frac{180}{\pi}"
        factor = (
            factor if TABLE["rad"].scale in (source.unit.scale, term.unit.scale) else number_latex(ratio, 8)
        )
    elif (fraction := Fraction(ratio).limit_denominator(10_000)).denominator > 1 and math.isclose(
        fraction, ratio
    ):
        factor = rf"\frac{{{fraction.numerator}}}{{{fraction.denominator}}}"
    else:
        factor = number_latex(ratio, 8)
    number = number_latex(
        variant.values[source.name] / source.unit.scale, GIVEN_FIGURES if isinstance(source, Given) else 6
    )
    return [rf"{source.symbol} \times {factor}", rf"{number} \times {factor}"]
