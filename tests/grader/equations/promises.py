"""What the judge promises whatever the text. Shared by the property tests and the fuzzer."""

from grader.equations import judge_equation
from tests.grader.equations.samples import SOURCES, student

BOXES = [(variant, step) for variant in map(student, SOURCES) for step in variant.problem.steps.values()]
FRAGMENTS = [
    "0", "1", "2", "3", "60", "895", "9.81", "560", "300", ".", ",", " ", "-", "+", "*", "/", "^", "**", "(",
    ")", "[", "}", "{", "|", "=", " = ", "=>", ";", "'", "_", "%", "°", "x", "×", "·", "²", "³", "⁻¹", "₁",
    "√", "∛", "π", "ω", "τ", "θ", "μ", "α", "φ", "Σ", "Δ", "sin", "tan", "log", "max", "atan2", "ceil", "exp",
    "e", "e99", "e999", "^99", "g", "T", "P", "N", "d", "D", "m", "M", "h", "r", "k", "F", "H", "v", "T1/T2",
    " mm", " N-m", " rpm", " where ", "Torque ", "\\frac", "\\sqrt", "\\", "$", "\n", "\x00", "①", "İ", "५",
    "#", "½",
]  # fmt: skip


def check_promises(typed, variant, step):
    judgement = judge_equation(variant, step, typed)
    assert judgement.verdict in ("right", "wrong", "review")
    assert judgement.reason.isprintable() and judgement.reason.endswith(".") and len(judgement.reason) < 200
    assert judge_equation(variant, step, typed) == judgement
