import math
import random
import re

import numpy as np
import pytest

from bank.errors import SplitmarkError
from bank.formula.dimensions import kind_of
from bank.formula.evaluate import evaluate
from bank.formula.latex import to_latex
from bank.formula.parser import Vocabulary, parse_formula
from bank.formula.tree import Constant
from bank.series import SERIES
from bank.units import dimension
from tests.bank.calculator import calculate
from tests.bank.promises import FORMULA_FRAGMENTS, check_formula

VALUES = {"a": 2.0, "b": 3.0, "c": 5.0, "L": 0.3, "m": 4.0, "side": "up–hill"}
KINDS = dict.fromkeys("abc", dimension())
KINDS |= {"L": dimension(1), "m": dimension(0, 1), "side": frozenset(["up–hill", "down"])}
VOCABULARY = Vocabulary(VALUES, {"pi": Constant("pi", math.pi)}, SERIES)


def parsed(text):
    return parse_formula(text, VOCABULARY)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a + b*c", 17), ("a - b - c", -6), ("c/a/a", 1.25), ("-a^2", -4), ("a^b^a", 512), ("a**-1", 0.5),
        ("a × b² − 1", 17), ("b ÷ a – 1", 0.5), ("2*π", math.tau), ("1e3 + .5", 1000.5),
        ("13 mm", 0.013), ("180 deg", math.pi), ("5%", 0.05), ("36 km/h", 10), ("2 mm^2", 2e-6),
        ("2 kN*L", 600), ("3 kW/K", 3000), ("600 rpm", 600), ("2 metre", 2), ("2 kN/sqrt(4)", 1000),
        ("cbrt(-27)", -3), ("sin(30 deg)", 0.5), ("cos(90 deg)", 0), ("cot(45 deg)", 1), ("sec(60°)", 2),
        ("cosec(30 deg)", 2), ("atan2(-1, -1)", -0.75 * math.pi), ("ln(exp(a))", 2), ("log10(1000)", 3),
        ("max(a, c, b) - min(a, b)", 3), ("0.1 + 0.2 - 0.3", 0), ("round(2.5)", 3), ("ceil(0.1*3/0.1)", 3),
        ("floor(0.3/0.1)", 3), ("round_up(21 mm, 2 mm)", 0.022), ("round_down(29, 5)", 25),
        ("round_to(27.5, 5)", 30), ("next_size(114.8 mm, shaft)", 0.125), ("next_size(110 mm, shaft)", 0.11),
        ("a < b < c", True), ("a < c < b", False), ("0.1 + 0.2 <= 0.3", True), ("0.1 + 0.2 > 0.3", False),
        ("b in [1, 3]", True), ("b not in [1, 3]", False), ("not a > b and a > b or a ≠ b", True),
        ("a if side == 'down' else b if is_whole(c/a) else c", 5), ("side == 'up–hill'", True),
    ],
)  # fmt: skip
def test_value_alone_and_in_arrays(text, value):
    assert evaluate(parsed(text), VALUES) == pytest.approx(value, rel=1e-12, abs=0)
    columns = {name: np.full(3, each) for name, each in VALUES.items()}
    assert np.allclose(evaluate(parsed(text), columns), value, rtol=1e-12, atol=0)


@pytest.mark.parametrize("text", ["a/0", "sqrt(-a)", "asin(a)", "tan(90 deg)", "next_size(501 mm, shaft)"])
def test_impossible_arithmetic_has_no_finite_value(text):
    assert not math.isfinite(evaluate(parsed(text), VALUES))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a b", "character 3: expected an operator such as *"), ("2a", "write * to multiply"),
        ("2πa", "write * to multiply"), ("a(b + c)", "Write * to multiply"), ("y = a", "'y' is not a given"),
        ("a = b", "right-hand side"), ("(a + b", "expected ')'"), ("a +", "found the end"),
        ("l*a", "Did you mean 'L'"), ("w", "Those are: a, b, c"), ("SIN(a)", "Did you mean 'sin'"),
        ("log(a)", "ln or log10"), ("√a", "sqrt"), (r"\frac{a}{b}", "not LaTeX"), ("a*[b]", "round brackets"),
        ("2 m", "Spell out the unit"), ("sqrt(a, b)", "takes 1"), ("next_size(L, rod)", "shaft, bolt"),
        ("1e999", "too large"), ("__import__('os')", "not a function"), ("a.real", "found '.'"),
        ("L + m", "one is in m and the other is in kg"), ("L > 2", "needs its unit"), ("sin(L)", "plain"),
        ("a^L", "power must be a plain number"), ("L^a", "fixed power"), ("side*2", "uses a choice"),
        ("side == 'dwn'", "Did you mean 'down'"), ("a if b else c", "needs a comparison"),
        ("L if a < b else m", "chooses between unlike"), ("max(L, m)", "unlike"),
    ],
)  # fmt: skip
def test_refusal(text, words):
    with pytest.raises(SplitmarkError, match=re.escape(words)):
        kind_of(parsed(text), KINDS)


@pytest.mark.parametrize(
    ("text", "powers"),
    [
        ("m*L^2", (2, 1)), ("sqrt(L/(9.81 metre/s^2))", (0, 0, 1)), ("cbrt(L)", (1 / 3,)),
        ("L^(1/2)", (0.5,)),
        ("L if a < b else 0", (1,)), ("atan2(L, L)", ()), ("5 MPa*L^2", (1, 1, -2)), ("a^b", ()),
    ],
)  # fmt: skip
def test_dimension(text, powers):
    assert kind_of(parsed(text), KINDS) == dimension(*powers)


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("2*pi*a/60", r"\frac{2\,\pi\,a}{60}"),
        ("a/b*c/L", r"\frac{a}{b} \times \frac{c}{L}"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("(a*b)^2", r"\left(a\,b\right)^{2}"),
        ("a*2", r"a \times 2"),
        ("sin(a)^2*b", r"\sin^{2} a \times b"),
        ("cbrt(a)^(2/3)", r"\left(\sqrt[3]{a}\right)^{2/3}"),
        ("acos(a) + 30 deg", r"\cos^{-1} a + 30^{\circ}"),
        ("L + 13 mm", r"L + 13\ \text{mm}"),
    ],
)
def test_latex(text, latex):
    assert to_latex(parsed(text), {name: name for name in VALUES}) == latex


def arithmetic(chance, depth):
    if not depth:
        return chance.choice(["2.0", "3.0", "0.5", "7.0", "pi"])
    forms = ["{} + {}", "{} - {}", "{}*{}", "{}/{}", "({})*({})", "({})/({})", "-({})", "({})**2", "abs({})"]
    return chance.choice([*forms, "atan({})"]).format(*(arithmetic(chance, depth - 1) for _ in range(2)))


def test_random_arithmetic_agrees_with_python_both_parsed_and_typeset():
    chance = random.Random(1)
    for text in (arithmetic(chance, 3) for _ in range(500)):
        try:
            expected = pytest.approx(eval(text, {"pi": math.pi, "atan": math.atan}), rel=1e-9, abs=1e-9)
        except ZeroDivisionError:
            continue
        assert evaluate(parsed(text), {}) == expected, text
        assert calculate(to_latex(parsed(text), {})) == expected, text


def test_any_text_is_worked_or_refused():
    chance = random.Random(2)
    for _ in range(1000):
        check_formula("".join(chance.choices(FORMULA_FRAGMENTS, k=chance.randint(1, 5))))
