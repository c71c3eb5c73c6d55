"""Checks on the units that enter a formula as written, where dimensions cannot help: rpm and °C."""

from collections.abc import Iterator

import numpy as np

from bank.formula.evaluate import evaluate
from bank.formula.tree import Constant, Name, Node, Number, names_in, walk, with_children
from bank.lint.finding import Finding, warning
from bank.lint.sample import Sample
from bank.solving import step_value
from bank.terms import Helper, Step
from bank.units import RATE

_PER_MINUTE = (60, 30, 120, 3600, 900, 9.55, 9550, 895, 0.1047, 60000)
_ICE_POINT = 273.15


def check(sample: Sample) -> Iterator[Finding]:
    for step in sample.problem.steps.values():
        if not step.choices:
            yield from _rpm_mixed(sample, step)
    yield from _celsius_as_kelvin(sample)


def _parts_with_helpers(sample: Sample, formula: Node) -> Iterator[Node]:
    yield from walk(formula)
    for name in names_in(formula):
        if isinstance(helper := sample.problem.terms[name], Helper):
            yield from _parts_with_helpers(sample, helper.formula)


def _rpm_mixed(sample: Sample, step: Step) -> Iterator[Finding]:
    """Doubling every speed in rpm doubles a result in rpm and leaves any other alone, unless 60 is used."""
    terms, parts = sample.problem.terms, list(_parts_with_helpers(sample, step.formula))
    used = {
        part.name for part in parts if isinstance(part, Name) and not isinstance(terms[part.name], Helper)
    }
    units = [step.unit, *(terms[name].unit for name in used)]
    rates = {unit.text for unit in units if unit.dimension == RATE}
    if "rpm" not in rates:
        return
    numbers = [part.value for part in parts if isinstance(part, Number)]
    has_sixty = any(abs(number / factor - 1) < 2e-3 for number in numbers for factor in _PER_MINUTE)
    has_pi = any(isinstance(part, Constant) and part.name == "pi" for part in parts) or 60 not in numbers
    if (has_sixty and (has_pi or "rad/s" not in rates)) or any(
        isinstance(part, Number) and part.unit.text == "rpm" for part in parts
    ):
        return
    doubled = {name: column[:50] for name, column in sample.values.items()}
    for name, term in terms.items():
        if isinstance(term, Helper):
            doubled[name] = evaluate(term.formula, doubled)
        elif term.unit.text == "rpm":
            doubled[name] = 2 * doubled[name]
    if not np.allclose(step_value(step, doubled), doubled[step.name], atol=0):
        cause = f"'{step.name}' mixes rpm with other units, yet has no factor such as 2*pi/60."
        yield warning("rpm-mixed", cause, step.place)


def _celsius_as_kelvin(sample: Sample) -> Iterator[Finding]:
    """Putting every temperature in kelvin moves a temperature alike and leaves any other result alone."""
    problem = sample.problem
    if not any(given.unit.text == "°C" for given in problem.given.values()):
        return
    drawn = {name: column[:50] for name, column in sample.values.items()}
    moved = dict(drawn)
    for name, term in problem.terms.items():
        if isinstance(term, Helper):
            moved[name] = evaluate(_in_kelvin(term.formula), moved)
        elif not isinstance(term, Step):
            moved[name] = drawn[name] + _ICE_POINT if term.unit.text == "°C" else drawn[name]
        elif not term.choices:
            value = step_value(term, moved, _in_kelvin(term.formula))
            parts = _parts_with_helpers(sample, term.formula)
            converts = any(isinstance(part, Number) and abs(part.value - 273) < 0.2 for part in parts)
            if term.unit.text == "°C" and (converts or np.allclose(value, drawn[name] + _ICE_POINT)):
                moved[name] = drawn[name] + _ICE_POINT
            elif not converts and not np.allclose(value, drawn[name], atol=0):
                cause = (
                    f"'{name}' takes a temperature in °C as it stands. If it needs kelvin, add 273.15 kelvin."
                )
                yield warning("celsius", cause, term.place)


def _in_kelvin(node: Node) -> Node:
    if isinstance(node, Number) and node.unit.text == "°C":
        return Number(node.value + _ICE_POINT, node.unit)
    return with_children(node, _in_kelvin)
