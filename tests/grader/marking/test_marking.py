"""Marks are worked by hand from each problem's scheme; values, from the formulas on a calculator."""

import pytest

import splitmark
from bank.building.problem import build_problem
from bank.yamlfile import parse_yaml
from grader.marking.result import to_half_marks

SHAFT = """
given:
  P: {label: power, value: 1000, unit: kW}
  N: {label: speed, value: 240, unit: rpm}
  k: {label: excess, value: 20, unit: percent}
  tau: {label: stress, value: 60, unit: MPa}
question: '{{ P }} at {{ N }}, {{ k }} over, {{ tau }}.'
steps:
  T_mean: {formula: 60*P/(2*pi*N), unit: N*m}
  T_max: {formula: (1 + k)*T_mean, unit: N*m}
  d_calc:
    formula: cbrt(16*T_max/(pi*tau))
    unit: mm
    ask: true
    mistakes: [{formula: cbrt(16*T_mean/(pi*tau)), say: You used the mean torque.}]
  d: {formula: "next_size(d_calc, shaft)", unit: mm, ask: true}
scheme: Data 2 + Equ 4 + Ans 6
"""
SPIN = """
given:
  N: {value: 300, unit: rpm}
  a: {value: 30, unit: deg}
  r: {value: 200, unit: mm}
question: '{{ N }} {{ a }} {{ r }}'
steps:
  omega: {formula: 2*pi*N/60, unit: rad/s}
  x: {formula: r*sin(a), unit: mm}
  near: {formula: 1.006*r, unit: mm}
  nothing: {formula: 2*x - r, unit: mm}
  heading: {formula: 359.6 deg + 0*a, unit: deg, wraps: 360}
  side: {formula: "'left' if x < 150 mm else 'right'", choice: [left, right]}
"""
RANGE = """
given: {N: {value: 170.3, unit: rpm}}
question: '{{ N }}'
steps:
  N1: {formula: N*1.0004, unit: rpm}
  N2: {formula: N*1.0583, unit: rpm}
  spread: {formula: N2 - N1, unit: rpm}
"""


def variant_of(text):
    return build_problem("test", parse_yaml(text, "test.yaml"), None).solve({})


def verdicts(result, names):
    return " ".join(result.items[name].verdict for name in names.split())


# The steps weigh 1, 1, 2, 2, so their values earn 1, 1, 2, 2 and the three equations 1, 1, 2.
@pytest.mark.parametrize(
    ("answers", "expected", "marks"),
    [
        (
            {"T_mean": "39789", "T_max": "47.75 kN-m", "d_calc": "159.4", "d": "160"},
            "right right right right",
            12,
        ),
        ({"d_calc": "0.1594 m", "d": "160"}, "implied implied right right", 12),
        (
            {"T_mean": "30000", "T_max": "36000", "d_calc": "145.1", "d": "160"},
            "wrong carried carried right",
            10,
        ),
        ({"T_mean": "20000", "d_calc": "126.8", "d": "140"}, "wrong implied carried carried", 10),
        ({"T_mean": "20000", "d_calc": "159.4", "d": "160"}, "wrong implied right right", 10),
        ({"T_mean": "20000", "T_max": "999", "d_calc": "126.8"}, "wrong wrong carried blank", 6),
        ({"d": "160"}, "blank blank blank right", 4),
        ({"d_calc": "160.5", "d": "180"}, "blank blank wrong carried", 4),
        ({"d_calc": "150.0"}, "implied blank wrong blank", 4),
        ({"d_calc": "15.94"}, "implied implied wrong blank", 6),
        ({"d_calc": "123"}, "blank blank wrong blank", 0),
        ({"T_mean": "see paper", "d_calc": "159.4", "d": "160"}, "review implied right right", 10),
        ({"T_mean": "see paper", "d_calc": "123"}, "review blank review blank", 0),
        ({"T_mean": "39789 kg"}, "wrong blank blank blank", 0),
        ({"T_mean": "1", "T_max": "1.2"}, "wrong wrong blank blank", 0),
        ({}, "blank blank blank blank", 0),
    ],
)
def test_steps(answers, expected, marks):
    result = splitmark.mark(variant_of(SHAFT), answers)
    assert verdicts(result, "T_mean T_max d_calc d") == expected
    assert (result.marks, result.out_of) == (marks, 12)
    assert result.provisional == ("review" in expected)
    assert all(item.reason.endswith(".") for item in result.items.values())


def test_one_miscopied_given_is_carried_and_two_go_to_review():
    one = splitmark.mark(variant_of(SHAFT), {"P": "500", "T_mean": "19894", "d_calc": "126.5", "d": "140"})
    assert verdicts(one, "P N T_mean T_max d_calc d") == "wrong implied carried implied carried carried"
    assert one.marks == 11.5
    two = splitmark.mark(variant_of(SHAFT), {"P": "500", "N": "300", "T_mean": "15915"})
    assert verdicts(two, "P N T_mean") == "review review review"


def test_an_equation_earns_its_share_apart_from_the_value():
    equations = {"T_mean": "P = 2πN T_mean/60", "T_max": "T_max = k*T_mean", "d_calc": "d_calc = zz"}
    result = splitmark.mark(variant_of(SHAFT), {"T_mean": "5", "T_max": "47746"}, equations)
    assert [result.items[name].equation for name in equations] == ["right", "wrong", "review"]
    assert [result.items[name].marks for name in equations] == [1, 1, 0]


def test_where_working_is_demanded_only_what_is_written_earns():
    result = splitmark.mark(variant_of(SHAFT), {"d_calc": "159.4", "d": "160"}, demand_working=True)
    assert (result.items["T_max"].verdict, result.marks) == ("implied", 4)


@pytest.mark.parametrize(
    ("name", "typed", "verdict", "said"),
    [
        ("omega", "31.4", "right", ""),
        ("omega", "31", "right", ""),
        ("omega", "31.0", "wrong", ""),
        ("omega", "30", "wrong", ""),
        ("omega", "300 rpm", "wrong", "rad/s"),
        ("omega", "300", "wrong", "rpm and rad/s"),
        ("x", "100.9", "right", ""),
        ("x", "101.2", "wrong", ""),
        ("x", "0.1", "wrong", "power of ten"),
        ("x", "-197.6", "wrong", "radians"),
        ("near", "200", "wrong", ""),
        ("near", "201", "right", ""),
        ("near", "203", "right", ""),
        ("nothing", "0", "right", ""),
        ("nothing", "0.02", "right", ""),
        ("nothing", "2", "wrong", ""),
        ("heading", "0.2", "right", ""),
        ("heading", "-0.4°", "right", ""),
        ("heading", "357", "wrong", ""),
        ("side", "Left", "right", ""),
        ("side", "right", "wrong", ""),
        ("side", "upwards", "review", ""),
    ],
)
def test_one_box(name, typed, verdict, said):
    item = splitmark.mark(variant_of(SPIN), {name: typed}).items[name]
    assert item.verdict == verdict
    assert said in item.reason


def test_a_guess_implies_no_step_and_a_choice_can_be_carried():
    assert verdicts(splitmark.mark(variant_of(SPIN), {"side": "left"}), "x side") == "blank right"
    assert (
        verdicts(splitmark.mark(variant_of(SPIN), {"x": "173", "side": "right"}), "x side") == "wrong carried"
    )


def test_rounding_as_a_book_does_is_right():
    result = splitmark.mark(variant_of(RANGE), {"N1": "170", "N2": "180", "spread": "10.0"})
    assert verdicts(result, "N1 N2 spread") == "right right right"


def test_feedback_names_the_mistake_and_the_value_that_follows():
    assert "mean torque" in splitmark.mark(variant_of(SHAFT), {"d_calc": "150"}).items["d_calc"].reason
    item = splitmark.mark(variant_of(SHAFT), {"T_mean": "30000", "T_max": "5"}).items["T_max"]
    assert (item.follows, item.expected) == (36000, pytest.approx(47746.5))
    assert "36000" in item.reason


def test_options_are_marked_in_the_students_own_order():
    problem = build_problem(
        "test", parse_yaml("question: Q\noptions: [a cam, a gear, a belt]\nanswer: a gear", ""), None
    )
    letters = set()
    for variant in map(problem.draw, range(12)):
        letters.add(letter := "ABC"[variant.options.index("a gear")])
        assert [splitmark.mark(variant, {"answer": each}).marks for each in "ABC"] == [
            each == letter for each in "ABC"
        ]
    assert letters == set("ABC")


@pytest.mark.parametrize(
    ("earned", "out_of", "marks"),
    [(4.25, 9, 4.5), (4.24, 9, 4), (8.9, 9, 8.5), (9, 9, 9), (1.2, 1.25, 1), (0.4, 0.5, 0)],
)
def test_totals_are_rounded_to_half_marks_and_full_only_if_all_is_earned(earned, out_of, marks):
    assert to_half_marks(earned, out_of) == marks


def test_an_unknown_box_is_refused_by_name():
    with pytest.raises(ValueError, match=r"no box 'Tmean'\. Did you mean 'T_mean'"):
        splitmark.mark(variant_of(SHAFT), {"Tmean": "1"})
