"""How numbers and quantities are printed."""

from decimal import ROUND_HALF_UP, Decimal

from bank.units import SUPERSCRIPTS, Unit

FIGURES = 4


def tidy(value: float) -> float:
    """The value without the noise of binary arithmetic: 70.0, not 70.00000000000001."""
    return float(f"{value:.12g}") + 0.0


def rounded(value: float, figures: int = FIGURES) -> Decimal:
    """Rounded half up, as by hand. Whole digits below a million stay, and so does a short exact value."""
    exact = Decimal(f"{value:.12g}").normalize()
    if len(exact.as_tuple().digits) <= figures + 1:
        return exact
    last_digit = exact.adjusted() - figures + 1
    if exact.adjusted() < 6:
        last_digit = min(last_digit, 0)
    return exact.quantize(Decimal(1).scaleb(last_digit), ROUND_HALF_UP).normalize()


def _digits_and_power(value: float, figures: int) -> tuple[str, int]:
    number = rounded(value, figures)
    power = 0 if not number or -4 <= number.adjusted() < 6 else number.adjusted() // 3 * 3
    return f"{number.scaleb(-power) + 0:f}", power


def number_text(value: float, figures: int = FIGURES) -> str:
    digits, power = _digits_and_power(value, figures)
    return digits.replace("-", "−") + (f" × 10{str(power).translate(SUPERSCRIPTS)}" if power else "")


def number_latex(value: float, figures: int = FIGURES) -> str:
    digits, power = _digits_and_power(value, figures)
    return digits + (rf" \times 10^{{{power}}}" if power else "")


def with_unit(number: str, unit: Unit) -> str:
    return number + (unit.text if unit.text in ("", "°", "%") else f"\N{NO-BREAK SPACE}{unit.text}")


def with_unit_latex(number: str, unit: Unit) -> str:
    signs = {"": "", "°": r"^{\circ}", "%": r"\%"}
    return number + signs.get(unit.text, rf"\ \text{{{unit.text}}}")


def quantity_text(value: float | str, unit: Unit, figures: int = FIGURES) -> str:
    """A value with its unit, or a choice's text."""
    return value if isinstance(value, str) else with_unit(number_text(value, figures), unit)


def marks_text(marks: float) -> str:
    return f"{round(marks + 1e-9, 2):g}"
