"""What the readers promise whatever the text. Shared by the property tests and the fuzzer."""

import math
from contextlib import suppress

from bank.units import parse_unit
from grader.answers import UnreadableAnswer, WrongDimension, read_choice, read_option, read_quantity

BOXES = [
    parse_unit(name)
    for name in ("N", "1", "MPa", "mm", "N*m", "rpm", "rad/s", "deg", "percent", "degC", "kg*m**2", "1/s")
]
CHOICES = ("clockwise", "anticlockwise", "bow rises", "not safe", "2.5 mm", "")
FRAGMENTS = [
    "0", "1", "9", "10", "999", "000", ".", ",", " ", "-", "+", "*", "/", "^", "**", "(", ")", "[",
    "]", "=", ":", "'", '"', "%", "e", "E", "x", "×", "−", "²", "³", "⁻", "⁰", "₁", "½", "√", "∛", "π",
    "pi", "PI()", "sqrt", "exp", "ln", "°", "º", "±", "Ø", "≈", "·", "०", "୫", "൭", "５", "①", "İ", "ſ",
    "K", "\xa0", "\u200b", "\n", "\x00", "M", "m", "mm", "N", "kN", "kg", "s", "rad", "rpm", "Hz",
    "deg", "C", "GPa", "pF", "nm", "min", "rev", "teeth", " per ", "sq.", " say ", " or ", " is ",
    "Ans", "dia", "lakh", "approx", "/-", "e99", "e-99", "^99", "^-9", "^9", "x10", "not ", "anti",
    "clockwise", "nose", "up", "safe", "option ", "b", "a",
]  # fmt: skip


def check_promises(typed, box):
    try:
        readings = read_quantity(typed, box)
    except (UnreadableAnswer, WrongDimension) as refusal:
        assert str(refusal).isprintable() and str(refusal).endswith(".")
    else:
        assert readings
        for reading in readings:
            assert isinstance(reading.value, float) and math.isfinite(reading.value)
            assert 0 <= reading.last_digit < math.inf and reading.figures >= 0
    with suppress(UnreadableAnswer):
        assert read_choice(typed, CHOICES) in CHOICES
    with suppress(UnreadableAnswer):
        assert 0 <= read_option(typed, CHOICES) < len(CHOICES)
