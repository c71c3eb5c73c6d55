import math
import re

import pint
import pytest

from bank.errors import SplitmarkError
from bank.numbers import number_latex, number_text
from bank.symbols import symbol_latex, symbol_text
from bank.units import TABLE, parse_unit

PINT = pint.UnitRegistry()
BASES = ("[length]", "[mass]", "[time]", "[current]", "[temperature]", "[substance]")
# Here a hertz is a turn a second, and degrees Celsius enter with no offset.
IN_PINT = {"1": "", "rev": "turn", "Hz": "turn/s", "kHz": "turn/ms", "MHz": "turn/us", "degC": "K"}
WRITTEN = {
    "N-m": "N*m", "Nm": "N*m", "kN m": "kN*m", "N/mm^2": "MPa", "N/mm²": "MPa", "kg/m3": "kg/m**3",
    "kg·m²": "kg*m**2", "r.p.m.": "rpm", "rev/min": "rpm", "1/mm": "1/mm", "metres": "m", "kΩ": "kohm",
    "J/(kg*K)": "J/kg/K", "kJ/kg K": "kJ/kg/K", "kJ/kg.K": "kJ/kg/K", "W/m2K": "W/m**2/K", "uF": "uF",
    "W/(m²·K)": "W/m**2/K", "N/m*s": "N*s/m", "kJ/kg°C": "kJ/kg/K", "amps": "A", "hp": "hp", "kWh": "kWh",
}  # fmt: skip


@pytest.mark.parametrize(("name", "meant"), [*((n, IN_PINT.get(n, n)) for n in TABLE), *WRITTEN.items()])
def test_size_and_dimension_agree_with_pint(name, meant):
    unit, expected = parse_unit(name), PINT.Quantity(1.0, meant).to_base_units()
    assert math.isclose(unit.si, expected.magnitude, rel_tol=1e-12)
    assert unit.dimension == tuple(expected.dimensionality.get(base, 0) for base in BASES)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("KW", "Did you mean 'kW'"), ("Mpa", "Did you mean 'MPa'"), ("Kg", "Did you mean 'kg'"),
        ("ton", "Write tonne"), ("Rs", "not a unit"), ("°F", "Use an SI unit"), ("dB", "Use an SI unit"),
        ("N/(m", "Write it like"), ("GPa^9*GPa^9*GPa^9*GPa^9", "too large"),
    ],
)  # fmt: skip
def test_a_doubtful_unit_is_refused(name, words):
    with pytest.raises(SplitmarkError, match=re.escape(words)):
        parse_unit(name)


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (70.00000000000001, "70"), (2 / 3, "0.6667"), (-1.23456, "−1.235"), (1.23450001, "1.235"),
        (123456.7, "123457"), (47_746_483, "47.75 × 10⁶"), (0.000047, "47 × 10⁻⁶"), (-0.0, "0"),
        (9.99996, "10"), (12.125, "12.125"),
    ],
)  # fmt: skip
def test_numbers_print_to_four_figures(value, text):
    assert number_text(value) == text


def test_numbers_in_latex():
    assert number_latex(-4.5e-7) == r"-450 \times 10^{-9}"


@pytest.mark.parametrize(
    ("name", "latex", "text"),
    [("N1", "N_{1}", "N₁"), ("omega_p", r"\omega_{p}", "ω_p"), ("T_max", r"T_{\mathrm{max}}", "T_max")],
)
def test_symbols(name, latex, text):
    assert (symbol_latex(name), symbol_text(latex)) == (latex, text)
