"""Written answers as students type them, with the marks that an examiner would give by the rubric."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bank.building.problem import build_problem
from bank.loading import load_bank
from bank.yamlfile import parse_yaml
from grader.written import assess_written

SOURCES = {
    "factors": """
question: List any four factors, other than weight, that govern the safe design of a machine part.
rubric:
  - any: 4
    of:
      - {point: load, terms: load | force}
      - material
      - {point: shape, terms: shape | geometry}
      - {point: cost, terms: cost | price}
      - {point: life, terms: life | lifespan}
      - {point: safety, terms: safety | safe}
      - {point: reliability, terms: reliability | reliable}
      - {point: environment, terms: environment | working conditions}
scheme: 1x4
""",
    "governor": """
question: Give any two properties of a good governor.
rubric:
  - any: 2
    of: [stable, higher speed, no hunting, dependent on load, maximum effort]
scheme: 1x2
""",
    "gears": """
question: Give two advantages and one disadvantage of a gear drive.
rubric:
  - point: Advantages
    any: 2
    of:
      - {point: little slip, terms: [slip, less | negligible | no]}
      - {point: high efficiency, terms: efficiency | efficient}
      - {point: large power, terms: high power | more power}
      - {point: does not come off, terms: come off}
  - {point: Disadvantages, any: 1, of: [{point: noisy, terms: noise | noisy}, high cost]}
scheme: 1x3
""",
    "bearing": """
question: State any two qualities of a bearing metal.
rubric:
  - any: 2
    of:
      - {point: low friction, terms: friction}
      - {point: resistance to wear, terms: wear}
      - {point: it conducts heat away quickly, terms: heat | conducts | cool | thermal | temperature | hot}
      - {point: it lets grit sink in, terms: grit | dirt}
scheme: 1x2
""",
    "prose": """
question: Sketch a Watt governor and explain its height.
rubric:
  - {point: Sketch with the balls marked, part: Fig}
  - {point: Height defined, part: Exp, marks: 1, terms: [ball, axis | spindle]}
  - {point: The formula, part: Exp, marks: 1, terms: g/ω² | 895}
  - {point: Centrifugal force balances the weight, part: Exp, marks: 2}
scheme: Fig 2 + Exp 4
""",
    "either": """
question: Name two brakes, or else two clutches.
rubric:
  - {part: Brakes, any: 2, of: [band, block, drum]}
  - {part: Clutches, any: 2, of: [cone, plate, centrifugal]}
scheme: Brakes 2 or Clutches 2
""",
}
BANK = load_bank()
DECIDED, WAITS = True, False


@cache
def paper(name):
    source = f"title: Sample\noutcome: CO1\nlevel: remember\nanswer: See the rubric.{SOURCES[name]}"
    return build_problem(name, parse_yaml(source, name), lambda _: b"").draw(seed=1)


@pytest.mark.parametrize(
    ("name", "typed", "marks", "decided"),
    [
        ("factors", "load, material, shape, cost", 4, DECIDED),
        ("factors", "1. Loads\n2. Materials\n3. Shapes\n4. Costs", 4, DECIDED),
        ("factors", "1.load 2.material 3.shape 4.cost", 4, DECIDED),
        ("factors", "(a) LOADING (b) Geometry (c) price (d) life span", 4, DECIDED),
        ("factors", "i) load ii) cost iii) life iv) safety", 4, DECIDED),
        ("factors", "load / material / shape / cost", 4, DECIDED),
        ("factors", "load material shape cost", 4, DECIDED),
        ("factors", "meterial, saftey, relaibilty & enviroment", 4, DECIDED),
        (
            "factors",
            "The type of load, the material used, its low cost and the working condition.",
            4,
            DECIDED,
        ),
        ("factors", "load, material, shape, cost, life, safety, reliability, environment", 4, DECIDED),
        ("factors", "load, material, colour, shape, cost", 4, DECIDED),
        ("factors", "load and material", 2, DECIDED),
        ("factors", "The factors are: load, cost", 2, DECIDED),
        ("factors", "cost, price, costs, cost", 1, DECIDED),
        ("factors", "I don't know", 0, DECIDED),
        ("factors", "load, material, shape, affordability", 3, WAITS),
        ("factors", "load, material, shape affordability", 3, WAITS),
        ("factors", "cost of material, life", 2, WAITS),
        ("factors", "not safe, no cost", 0, WAITS),
        ("factors", "unsafe, unreliable, lifeless", 0, WAITS),
        ("factors", "load, shape, life, cost doesn't matter", 3, WAITS),
        ("factors", "neither load nor cost", 0, WAITS),
        ("factors", "not load but cost", 1, WAITS),
        ("factors", "road, lost, lift, share, forge", 0, WAITS),
        ("factors", "ଭାର, ମୂଲ୍ୟ", 0, WAITS),
        ("factors", "load material shape cost life safety reliability environment", 4, WAITS),
        (
            "factors",
            "heat, load, colour, age, cost, oil, rust, life, air, speed, shape, time, paint",
            4,
            WAITS,
        ),
        (
            "factors",
            "List any four factors, other than weight, that govern the safe design of a machine part",
            0,
            WAITS,
        ),
        ("governor", "stable, higher speeds", 2, DECIDED),
        ("governor", "It is stable and does not hunt", 2, DECIDED),
        ("governor", "its speed is high; works without hunting", 2, DECIDED),
        ("governor", "unstable, lower speed", 0, WAITS),
        ("governor", "hunting, not stable", 0, WAITS),
        ("governor", "independent of load, minimum effort", 0, WAITS),
        ("gears", "no slip, efficient, noisy", 3, DECIDED),
        (
            "gears",
            "Advantages: slip is negligible, cannot come off\nDisadvantages: the cost is high",
            3,
            DECIDED,
        ),
        ("gears", "slip is not negligible", 0, WAITS),
        ("gears", "low efficiency, less noise", 0, WAITS),
        ("gears", "efficiency is poor, noise free", 0, WAITS),
        ("gears", "high speed, low power", 0, WAITS),
        ("gears", "Advantages: noisy\nDisadvantages: no slip, efficient", 0, WAITS),
        ("gears", "more slip, less wear, efficient, noisy", 3, WAITS),
        ("bearing", "friction is low; it should not wear", 2, DECIDED),
        ("bearing", "high friction, high wear resistance", 1, WAITS),
        ("bearing", "heat, grit", 2, WAITS),
        ("bearing", "friction, wear, heat, conducts, cool, thermal, temperature, hot, grit, dirt", 2, WAITS),
        ("either", "cone and plate", 2, DECIDED),
        ("either", "band, cone", 1, WAITS),
        (
            "prose",
            "From the balls to the spindle. h = g/omega^2. Centrifugal force is balanced by weight.",
            4,
            WAITS,
        ),
        ("prose", "It is measured along the axis from the balls.", 1, WAITS),
        ("prose", "h = g / (ω²)", 1, WAITS),
        ("prose", "There is no centrifugal force.", 0, WAITS),
    ],
)
def test_marks_and_whether_they_stand(name, typed, marks, decided):
    variant = paper(name)
    assessment = assess_written(variant, typed, variant.problem.marks)
    assert (assessment.marks, assessment.decided) == (marks, decided), assessment


def test_marks_are_scaled_and_not_rounded():
    assessment = assess_written(paper("gears"), "no slip", 5)
    assert assessment.marks == pytest.approx(5 / 3)
    assert [point.out_of for point in assessment.points] == pytest.approx([10 / 3, 5 / 3])
    assert [point.found for point in assessment.points] == [True, False]


def test_the_reason_quotes_what_was_not_understood():
    assert "'affordability'" in assess_written(paper("factors"), "load, affordability", 4).reason


def test_a_figure_suggests_nothing_and_says_so():
    figure = assess_written(paper("prose"), "Sketch with the balls marked", 6).points[0]
    assert (figure.marks, figure.out_of, figure.found) == (0, 2, False)
    assert "figure cannot be seen" in figure.reason


def test_a_very_long_answer_waits_for_a_person():
    assert not assess_written(paper("factors"), "load, cost, life, shape. " * 2000, 4).decided


WORDS = [
    "load",
    "cost",
    "no",
    "not",
    "slip",
    "less",
    "high",
    "and",
    ",",
    ".",
    ":",
    "\n",
    "g/ω²",
    "Advantages",
]


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.one_of(st.text(), st.lists(st.sampled_from(WORDS)).map(" ".join)), st.sampled_from(list(SOURCES)))
def test_any_text_gets_marks_that_add_up(typed, name):
    assessment = assess_written(paper(name), typed, 7)
    assert 0 <= assessment.marks <= 7
    assert assessment.marks == pytest.approx(sum(point.marks for point in assessment.points))
    assert assessment.reason.isprintable()


@pytest.mark.parametrize("topic", BANK.topics)
def test_model_answers_earn_full_marks_and_pasted_questions_nothing(topic):
    for problem in (BANK[problem_id] for problem_id in BANK.ids_in(topic)):
        if problem.kind != "written":
            continue
        variant = problem.draw(seed=1)
        pasted = assess_written(variant, variant.question, 6)
        assert (pasted.marks, pasted.decided) == (0, False), problem.id
        model = assess_written(variant, variant.render(problem.answer), 6)
        assert model.decided == problem.marked_by_terms, (problem.id, model)
        assert model.marks == 6 or not problem.marked_by_terms, (problem.id, model)


def test_the_phrase_named_for_an_examiner_is_one_that_has_earned_nothing(tmp_path):
    (tmp_path / "p.yaml").write_text(
        "question: List two properties.\nanswer: a\nrubric: [{any: 2, of: [density, viscosity]}]\nscheme: 1x2"
    )
    found = assess_written(load_bank(tmp_path)["p"].draw(1), "mass density, capillarity", 2)
    assert (found.marks, found.reason) == (1, "'capillarity' may deserve a mark, so an examiner will decide.")
