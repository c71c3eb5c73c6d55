import pytest

from bank.errors import SplitmarkError
from bank.loading import load_bank
from bank.yamlfile import parse_yaml
from generator.blueprint import blueprint_from, read_blueprint, settle
from generator.blueprint.picking import problems_for
from generator.plan import Plan

BANK = load_bank()
SHAFT = "{problem: shafts/diameter-from-power, marks: 5}"


def plan_of(text):
    return settle(blueprint_from(parse_yaml(f"title: Test\n{text}", "exam.yaml")), BANK, "seed")


def shipped(name, seed):
    plan = settle(read_blueprint(name), BANK, str(seed))
    problems = {label: BANK[key] for label, key in problems_for(plan, str(seed), "001").items()}
    assert len(set(problems.values())) == len(problems)
    assert all(1 / 2 <= problems[label].marks / place.marks <= 2 for label, place in plan.places.items())
    assert Plan.from_data(plan.to_data()) == plan
    return plan, problems


@pytest.mark.parametrize("seed", range(6))
def test_the_theory_of_machines_pattern(seed):
    plan, problems = shipped("sctevt-theory-of-machines", seed)
    assert (plan.marks, plan.duration) == (80, "3 hours")
    assert [(group.answer, [each.marks for each in group.children]) for group in plan.root.children] == [
        (10, [2] * 10), (6, [5] * 7), (3, [10] * 5),
    ]  # fmt: skip
    assert list(plan.places)[-6:] == ["2g", "3", "4", "5", "6", "7"]
    syllabus = "mechanisms friction belts gears cams governors flywheels balancing vibration"
    assert {problem.topic for problem in problems.values()} == set(syllabus.split())


@pytest.mark.parametrize("seed", range(6))
def test_the_design_pattern(seed):
    plan, problems = shipped("design-of-machine-elements", seed)
    part_a, part_b, part_c = plan.root.children
    assert (plan.marks, part_a.marks, part_b.answer, len(part_b.children), part_c.marks) == (
        100,
        10,
        5,
        7,
        60,
    )
    questions = ["III", "IV", "V", "VI", "VII", "VIII", "IX", "X"]
    assert [(place.label, place.marks) for place in part_c.places()] == [
        (question + part, marks) for question in questions for part, marks in (("a", 9), ("b", 6))
    ]
    units = [{problems[place.label].topic for place in unit.places()} for unit in part_c.children]
    assert units == [{"fasteners"}, {"shafts"}, {"cams", "bearings", "governors"}, {"belts", "gears"}]


@pytest.mark.parametrize("name", ["class-test", "assignment"])
def test_the_short_blueprints_need_no_marking_by_hand(name):
    plan, _ = shipped(name, 1)
    assert all(BANK[key].kind != "written" for place in plan.places.values() for key in place.problems)


def test_a_pick_that_varies_differs_between_students_and_never_repeats():
    plan = plan_of("questions: [{pick: 3, vary: true, topic: gyroscope, kind: numeric, marks: 9}]")
    papers = [tuple(problems_for(plan, "seed", str(roll)).values()) for roll in range(30)]
    assert all(len(set(paper)) == 3 for paper in papers)
    assert len(set(papers)) > 10


def test_labels_never_run_together():
    inner = f"{{questions: [{SHAFT}, {{questions: [{SHAFT}]}}]}}"
    plan = plan_of(f"questions: [{SHAFT}, {inner}, {{numbering: 1, questions: [{SHAFT}]}}]")
    assert list(plan.places) == ["1", "2a", "2b-i", "3-1"]
    assert [place.printed_label for place in plan.places.values()] == ["1", "2 (a)", "2 (b) (i)", "3 (1)"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"marks: 9\nquestions: [{SHAFT}]", "exam.yaml:2: `marks` is 9, but .* add up to 5"),
        (f"questions:\n- {SHAFT}\n- problem: shafts/muff", "exam.yaml:4: There is no problem 'shafts/muff'"),
        (f"questions:\n- answer: 2\n  questions: [{SHAFT}]", "exam.yaml:3: `answer` is 2"),
        (f"answer: 1\nquestions: [{SHAFT}, {SHAFT.replace('5', '6')}]", "equal marks, not 5 and 6"),
        ("questions:\n- {pick: 99, topic: cams}", "exam.yaml:3: This picks 99"),
        ("questions:\n- {pick: 1, topic: cam}", "exam.yaml:3: .*Did you mean 'cams'"),
        ("questions:\n- {pick: 1, answer: 1}", "`answer` cannot stand beside `pick`"),
        ("questions:\n- {pick: 1, vary: true}", "needs `marks`"),
        ("questions:\n- {marks: 4}", "just one of"),
        ("questions:\n- questions:\n  - {problme: a}", "exam.yaml:4: .*Did you mean 'problem'"),
        (f"instructions: $\\input x$\nquestions: [{SHAFT}]", "exam.yaml:2: .*input is not known"),
        ("duration: 1 hour", "needs `questions`"),
        ("format: 2", "Upgrade Splitmark"),
    ],
)
def test_a_bad_blueprint_is_refused_with_its_line(text, message):
    with pytest.raises(SplitmarkError, match=message):
        plan_of(text)
