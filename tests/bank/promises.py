"""What must hold of any text at all given to the formula and scheme parsers. The fuzzers use these too."""

import math
from contextlib import suppress

from bank.building.problem import build_problem
from bank.errors import SplitmarkError
from bank.plain import plain_formula
from bank.scheme import parse_scheme
from bank.working import working
from bank.yamlfile import Document
from generator.typeset.latex import check_latex

FORMULA_FRAGMENTS = [
    *[
        "x",
        "L",
        "t",
        "N",
        "side",
        "pi",
        "g",
        "mm",
        "deg",
        "rpm",
        "%",
        "newton",
        "kN",
        "m/s",
        "N*m",
        "2",
        "0",
        "0.5",
        "1e3",
        "1e-300",
        "1e300",
        "(",
        ")",
        ")",
        ",",
        "+",
        "-",
        "*",
        "/",
        "^",
        "**",
        "<",
        "<=",
        "==",
    ],
    *[
        "sqrt(",
        "cbrt(",
        "sin(",
        "tan(",
        "acos(",
        "atan2(",
        "exp(",
        "ln(",
        "abs(",
        "max(",
        "round(",
        "ceil(",
        "round_up(",
        "next_size(",
        "is_whole(",
    ],
    *(" if ", " else ", " and ", " or ", " not ", " in [", "]", "'up'", ", shaft)", " ", "π", "²", "°"),
]
SCHEME_FRAGMENTS = [
    *["Data", "Equ", "Ans", "Fig", "1", "2", "0.5", "4.5", "½", "1/2", "0", "x", "×", "(", ")", ":", "marks"],
    " + ",
    " or ",
    " ",
]
_GIVEN = {
    "x": {"value": "-2.5"},
    "L": {"value": "300", "unit": "mm"},
    "t": {"value": "30", "unit": "deg"},
    "N": {"value": "2/3", "unit": "rpm"},
    "side": {"choice": ["up"]},
}


def check_formula(text):
    """It is refused with a message, or it is drawn, solved alike and worked in LaTeX that can be set."""
    data = {
        "given": _GIVEN,
        "question": "Find it.",
        "let": {"h": {"formula": text, "label": "helper"}},
        "steps": {"y": {"formula": "h/h"}},
    }
    try:
        problem = build_problem("fuzz", Document("fuzz", data), bytes)
        variant = problem.draw(1)
    except SplitmarkError as error:
        assert error.cause and error.place
        return
    assert problem.solve(variant.given).steps == variant.steps == {"y": 1}
    for line in working(variant):
        assert plain_formula(line.latex)
        try:
            check_latex(line.latex)
        except SplitmarkError as error:
            assert "limit" in error.cause


def check_scheme(text):
    """It is refused with a message, or all its routes carry its total."""
    with suppress(SplitmarkError):
        scheme = parse_scheme(text)
        assert 0 < scheme.total < math.inf
        for route in scheme.routes:
            assert math.isclose(sum(part.each * part.count for part in route), scheme.total)
        assert scheme.text(7).count("+") == sum(len(route) - 1 for route in scheme.routes)
