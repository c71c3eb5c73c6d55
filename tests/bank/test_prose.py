import json
import re

import jinja2
import pytest

from bank.errors import SplitmarkError
from bank.plain import plain_prose
from bank.working import working
from tests.bank.samples import problem_of

GIVEN = "given: {d: {value: 20, unit: mm}, t: {value: 30, unit: deg}, n: {value: 2}, c: {value: 2/3}}"


def question(text):
    return problem_of(f"{GIVEN}\nquestion: {json.dumps(text)}\nsteps: {{y: {{formula: n}}}}").draw(1).question


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("{{ d }}, {{d.number}}, {{ t }}, {{ c }}", "20\xa0mm, 20, 30°, 2/3"),
        ("$d = {{ d }}$ at ${{ t }}$", r"$d = 20\ \text{mm}$ at $30^{\circ}$"),
        (r"$\frac{{{ n }}}{3}$ costs \$5", r"$\frac{2}{3}$ costs \$5"),
        ("{{ series.module }}", "1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12\xa0mm"),
        ("{% if d > 1 cm %}thick{% endif %}", "thick"),
    ],
)
def test_values(text, printed):
    assert question(text) == printed


@pytest.mark.parametrize(
    "text",
    [
        "a {% if n == 1 %}one{% elif n == 2 %}two{% else %}many{% endif %} b",
        "a {% if n > 1 %}{% if n > 5 %}x{% else %}y{% endif %}{% endif %} b",
        "a \n {%- if n == 2 %} b {% endif %} c",
        "a {% if n == 2 -%} \n b {%- else -%} x {%- endif -%} , c",
    ],
)
def test_branches_and_spaces_follow_jinja(text):
    assert question(text) == jinja2.Template(text).render(n=2)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{{ D }}", "Did you mean 'd'"),
        ("{{ 2*n + 1 }}", "calculate under `let`"),
        ("{{ d } x", "never closed"),
        ("costs $5", "for a dollar sign"),
        ("{% if n > 1 %}a", "no {% endif %}"),
        ("{% if n %}a{% endif %}", "must be a comparison"),
        ("{% if n > 1 %}a{% else if n > 0 %}b{% endif %}", "Write {% elif"),
        ("{% if n > 1 %}a{% else %}b{% else %}c{% endif %}", "must come last"),
        ("{% for x in y %}", "may use if, elif"),
    ],
)
def test_refusal(text, words):
    with pytest.raises(SplitmarkError, match=f"sample.yaml:2: .*{re.escape(words)}"):
        question(text)


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        (r"**So** $\omega^2 = \frac{g}{h_1}$", "So ω² = g/h₁"),
        (r"$\sqrt[3]{a + b}$ for \$5", "∛(a + b) for $5"),
        ("$" + "{" * 2000 + "$", "{" * 2000),
    ],
    ids=["fraction", "root", "too deep"],
)
def test_plain_text(text, plain):
    assert plain_prose(text) == plain


@pytest.mark.parametrize(
    ("given", "step", "line"),
    [
        ("I: {value: 2, unit: A}, R: {value: 600, unit: ohm}", "I*R, unit: kV", "2 × 600 = 1200 V = 1.2 kV"),
        ("P: {value: 500, unit: W}, t: {value: 60, unit: s}", "P*t, unit: kJ", "500 × 60 = 30000 J = 30 kJ"),
        ("F: {value: 2, unit: kN}, A: {value: 50, unit: mm^2}", "F/A, unit: MPa", "2000/50 = 40 MPa"),
        ("v: {value: 36, unit: km/h}", "v, unit: m/s", "36 × 5/18 = 10 m/s"),
        ("a: {value: -1}, b: {value: 1}", "'atan2(b, a)', unit: deg", "(1/(-1)) + 180° = 135°"),
    ],
)
def test_a_step_is_worked_in_the_units_of_its_subject(given, step, line):
    variant = problem_of(f"given: {{{given}}}\nquestion: q\nsteps: {{y: {{formula: {step}}}}}").draw(1)
    assert plain_prose(f"${working(variant)[0].latex}$").endswith(line)
