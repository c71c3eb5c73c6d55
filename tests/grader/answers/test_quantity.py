import subprocess
import sys

import pytest

from bank.errors import SplitmarkError
from bank.units import parse_unit
from grader.answers import UnreadableAnswer, WrongDimension, limits, read_quantity, read_value
from tests.grader.answers import spellings, variations


def each(rows):
    return [(typed, *row[:-1]) for row in rows for typed in row[-1]]


@pytest.mark.parametrize(("typed", "unit", "value"), spellings.EVERYDAY + each(variations.SAME_VALUE))
def test_a_spelling_has_one_value(typed, unit, value):
    assert read_value(typed, unit) == pytest.approx((value,), rel=1e-9)


@pytest.mark.parametrize(
    ("typed", "unit", "values"), spellings.EVERYDAY_AMBIGUOUS + each(variations.AMBIGUOUS)
)
def test_an_ambiguous_spelling_has_each_reading_likeliest_first(typed, unit, values):
    assert read_value(typed, unit) == pytest.approx(tuple(values), rel=1e-9)


@pytest.mark.parametrize(("typed", "unit"), spellings.EVERYDAY_WRONG_KIND + each(variations.WRONG_KIND))
def test_a_known_unit_of_another_kind_is_the_wrong_dimension(typed, unit):
    with pytest.raises(WrongDimension):
        read_value(typed, unit)


@pytest.mark.parametrize(("typed", "unit"), spellings.EVERYDAY_UNREADABLE + each(variations.UNREADABLE))
def test_text_without_one_sure_value_is_unreadable(typed, unit):
    with pytest.raises(UnreadableAnswer):
        read_value(typed, unit)


@pytest.mark.parametrize(
    ("typed", "unit", "figures", "last_digit"),
    [
        ("10", "N", 2, 1),
        ("0.390", "1", 3, 0.001),
        ("-0.0050", "1", 2, 0.0001),
        ("1.36 kN.m", "N*m", 3, 10),
        ("1.2E+04", "W", 2, 1000),
        ("4.50 × 10⁻³ m", "mm", 3, 0.01),
        ("1,23,456", "N", 6, 1),
        ("5.66%", "1", 3, 0.0001),
        ("21°29'", "deg", 4, 1 / 60),
        ("298.2 K", "degC", 4, 0.1),
        ("2*pi*240/60 = 25.13", "rad/s", 4, 0.01),
        ("2.7:1", "1", 2, 0.1),
        ("2/3", "1", 0, 0),
        ("2 1/2 mm", "mm", 0, 0),
        ("8π rad/s", "rpm", 0, 0),
    ],
)
def test_precision_is_as_written(typed, unit, figures, last_digit):
    (reading,) = read_quantity(typed, parse_unit(unit))
    assert (reading.figures, reading.last_digit) == (figures, pytest.approx(last_digit))


@pytest.mark.parametrize(("typed", "size"), [("5", None), ("T = 5", None), ("5 kNm", 1000), ("5 N-m", 1)])
def test_the_written_unit_is_kept(typed, size):
    (reading,) = read_quantity(typed, parse_unit("N*m"))
    assert (reading.written_unit and reading.written_unit.si) == size


@pytest.mark.parametrize("number", [7, -2.5, 1e-7, 1.5e22, 0.1 + 0.2])
def test_a_number_is_read_as_itself(number):
    assert read_value(number, "mm") == (number,)


@pytest.mark.parametrize("number", [float("nan"), float("inf"), 10**400, True, None])
def test_what_is_no_finite_number_is_unreadable(number):
    with pytest.raises(UnreadableAnswer):
        read_value(number)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("1" * (limits.LONGEST_ANSWER + 1), "longer than 200 characters"),
        ("(" * 50 + "1" + ")" * 50, "nested more than 12 deep"),
        ("√" * 50 + "2", "nested more than 12 deep"),
        ("1e100", "power above 99"),
        ("1=" * 20 + "1", "more than 8 parts"),
        ("5 bananas", "'bananas' after the number"),
        ("12 kg", "The unit 'kg' is of the wrong kind for a value in N."),
    ],
)
def test_a_refusal_names_its_cause(typed, cause):
    with pytest.raises(SplitmarkError, match=cause):
        read_value(typed, "N")


def test_student_text_never_loads_pint():
    script = (
        "import contextlib, sys; from grader.answers import read_value\n"
        "for typed in ('20 Nm', '3 furlong', '4 ohm'):\n"
        "    with contextlib.suppress(ValueError): read_value(typed, 'N*m')\n"
        "print('pint' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "False"
