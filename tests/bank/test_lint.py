import re
from pathlib import Path

import pytest

from bank.lint.finding import WARNINGS
from generator.proofreading import lint_file
from tests.bank.samples import SHAFT, changed

DOCS = Path(__file__).parents[2] / "docs"
GAS = """\
outcome: CO1
level: apply
given:
  t: {from: 10, to: 200, unit: degC}
  m: {from: 1, to: 20, unit: kg}
question: Air, {{ m }} at {{ t }}.
steps: {E: {formula: 718 J/kg/K*(m)*(t + 273.15 K), unit: kJ}}
examples: [{given: {t: 20, m: 1}, steps: {}}]
"""
SKETCH = "outcome: CO1\nlevel: apply\nquestion: q\nanswer: a\nrubric: [sketch]\nscheme: Fig 2\n"
ALIKE = "given: {n: {values: [1, 2]}}\nquestion: q\noptions: ['{{ n }}', 2]\nanswer: 2"


def shaft(*changes):
    return changed(SHAFT, *changes)


WARNED = {
    "celsius": changed(GAS, " + 273.15 K", ""),
    "copied-given": shaft("  P:\n", "  T2: {formula: 1.005*T, unit: N*m}\n  P:\n"),
    "few-variants": shaft("step: 10", "step: 100"),
    "hardly-varies": shaft("scheme:", "  k: {formula: 1 + P/(9000 kW)}\nscheme:"),
    "hidden-mistake": shaft("    unit: kW", "    unit: kW\n    mistakes: [{formula: T*N/9.55, say: s}]"),
    "no-examples": SHAFT.partition("examples")[0],
    "no-level": shaft("level: apply\n", ""),
    "no-outcome": shaft("outcome: CO1\n", ""),
    "no-sketch": SKETCH,
    "rarely-holds": shaft("[P <= 250 kW]", "['is_whole(T/(1 joule))']", "step: 10", "step: 0.04"),
    "rpm-mixed": shaft("2*pi*N/60", "N", "31.42", "300", "250 kW", "9000 kW"),
    "same-symbol": shaft("label: Power", "symbol: T"),
    "states-step": shaft("Find the", "It is {{ P }}. Find the"),
    "states-zero": shaft("[240,", "[0, 240,"),
    "unit-twice": shaft("{{ N }}", "{{ N }} rpm"),
    "unround-given": shaft("require", "  U: {formula: T/7, unit: N*m}\nrequire", "Find", "{{ U }}"),
    "unused-given": shaft("require", "  x: {value: 1}\nrequire"),
}
FIGURE = "figure: {template: spring-mass, labels: {%s}}\nscheme:"
REFUSED = [
    (shaft("T*omega", "T omega"), "format", 12, "operator such as *"),
    (shaft("T*omega", "T*omega*sin(30)"), "format", 12, "write sin(30 deg)"),
    (shaft("T*omega", "T*P"), "format", 10, "depends on itself"),
    (shaft("    unit: kW", "    unit: kN"), "format", 12, "'P' is in kN, but its formula is in W"),
    (shaft("    unit: kW", "    unit: V"), "format", 12, "'P' is in V, but its formula is in W"),
    (shaft("    unit: kW", "    unit: KW"), "format", 13, "Did you mean 'kW'"),
    (shaft("    unit: kW", "    units: kW"), "format", 13, "Did you mean 'unit'"),
    (shaft("from: 50", "from:50"), "format", 4, "space after the colon"),
    (shaft("2000", "2,000"), "format", 4, "no commas"),
    (shaft("2000", "20"), "format", 4, "runs backwards"),
    (shaft("step: 10", "step: 10 N*m"), "format", 4, "a number, with no unit"),
    (shaft("240, 300", "240 300"), "format", 5, "Write a list like"),
    (shaft("require", "  x: 5\nrequire"), "format", 6, "such as {from: 10"),
    (shaft("250 kW", "250"), "format", 6, "needs its unit"),
    (shaft("scheme: Data 1 + Equ 2 + Ans 3", "marks: 6"), "format", 14, "go under `scheme`"),
    (shaft("Data 1", "Fig 1"), "format", 14, "with no 'Fig'"),
    (shaft("label: Power", "tolerance: 2"), "format", 11, "such as 2%"),
    (shaft("scheme:", "figure: absent.png\nscheme:"), "format", 14, "not in the problem's folder"),
    (shaft("outcome", "format: 2\noutcome"), "format", 1, "Upgrade Splitmark"),
    (shaft("T*omega", "T*omega/1000"), "example", 16, "needs no factor"),
    (shaft("31.42", "31.42 kW"), "example", 16, "number alone"),
    (shaft("31.42", "31.52"), "example", 16, "the formula gives 31.4159"),
    (
        shaft("{{ T }} at", "{{ N }} at", "to: 2000", "to: 60") + "waive: {few-variants: r}",
        "unstated",
        7,
        "{{ T }}",
    ),
    (shaft("250 kW", "1 W"), "draw", 6, "`P <= 1 W` fails most often"),
    (
        shaft("  P:\n", "  k: {formula: sqrt(N/(500 rpm) - 1)}\n  P:\n"),
        "draw",
        10,
        "rule it out with `require`",
    ),
    (shaft("Find the power.", "{{ k }}\nlet: {k: sqrt(N/(500 rpm) - 1)}"), "draw", 8, "no finite value"),
    (shaft("scheme:", FIGURE % "mass: '{{ P }}'"), "figure", 14, "use `show: key`"),
    (shaft("scheme:", FIGURE % "mas: '{{ T }}'"), "print", 14, "labels: mass, spring"),
    (shaft("scheme:", "figure: {template: sprng-mass}\nscheme:"), "print", 14, "Did you mean 'spring-mass'"),
    (shaft("the power", r"$\fraq{a}{b}$"), "print", 7, "Did you mean 'frac'"),
    (shaft("label: Power", "symbol: P_{out"), "print", 11, "braces do not match"),
    (shaft("label: Power", "hint: $a^$"), "print", 11, "cannot be typeset"),
    (shaft("scheme:", FIGURE % "mass: ନମ"), "print", None, "cannot print ନ ମ"),
    (shaft("the power", r"$\frac{\text{ନ}}{2}$"), "print", None, "in the text or a caption"),
    (ALIKE, "options", None, "Add a `require`"),
]


@pytest.fixture
def lint(tmp_path):
    def lint(text):
        (tmp_path / "p.yaml").write_text(text, encoding="utf-8")
        return lint_file(tmp_path / "p.yaml", "p")

    return lint


@pytest.mark.parametrize(
    "text",
    [SHAFT, GAS, changed(GAS, "t + 273.15 K", "t - 5 degC")],
    ids=["shaft", "made kelvin", "a difference"],
)
def test_a_sound_problem_has_no_findings(lint, text):
    assert lint(text) == []


@pytest.mark.parametrize("code", WARNINGS)
def test_each_warning_is_given_and_can_be_waived(lint, code):
    assert [(found.severity, found.code) for found in lint(WARNED[code])] == [("warning", code)]
    assert lint(f"{WARNED[code]}waive: {{{code}: It is meant.}}") == []


@pytest.mark.parametrize(("text", "code", "line", "words"), REFUSED, ids=[row[3] for row in REFUSED])
def test_a_blunder_is_an_error_with_its_line_and_remedy(lint, text, code, line, words):
    (found,) = [found for found in lint(text) if found.severity == "error"]
    assert found.code == code
    assert found.place.endswith(f"p.yaml:{line}" if line else "p.yaml")
    assert words in found.message


def test_an_error_cannot_be_waived_nor_a_warning_without_a_reason(lint):
    text = shaft("31.42", "9", "level: apply\n", "") + "waive: {example: why, no-level: ''}"
    assert {found.code for found in lint(text)} == {"example", "no-level", "waiver"}


def test_the_manual_lists_every_finding():
    listed = re.findall(r"^\| `([a-z-]+)` \|", (DOCS / "lint.md").read_text(encoding="utf-8"), re.MULTILINE)
    assert set(listed) == {*WARNINGS, "waiver", *(row[1] for row in REFUSED)}
