"""Small problems for tests, built from text."""

from bank.building.problem import build_problem
from bank.yamlfile import parse_yaml

SHAFT = """\
outcome: CO1
level: apply
given:
  T: {label: torque, from: 50, to: 2000, step: 10, unit: N*m}
  N: {label: speed, values: [240, 300, 360, 480, 600, 720, 960, 1440], unit: rpm}
require: [P <= 250 kW]
question: A shaft carries {{ T }} at {{ N }}. Find the power.
steps:
  omega: {formula: 2*pi*N/60, unit: rad/s}
  P:
    label: Power
    formula: T*omega
    unit: kW
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {T: 500, N: 600}, steps: {P: 31.42}}
"""


def problem_of(text):
    return build_problem("sample", parse_yaml(text, "sample.yaml"), lambda name: b"picture")


def changed(text, *pairs):
    """The text with each old piece, which must occur once, replaced by the new one that follows it."""
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text
