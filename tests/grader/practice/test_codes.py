from itertools import combinations

import pytest

from bank.errors import SplitmarkError
from bank.loading import load_bank
from generator.issuing.enrolment import _question_seed
from grader.practice import codes, exercise_for, find_exercise, new_exercise
from grader.practice.choosing import choose_worksheet


def test_a_code_draws_its_variant_again_however_it_is_copied(bank):
    for seed in range(20):
        made = new_exercise(bank["own/shaft"], seed)
        lookalike = made.code.translate(str.maketrans("2568V", "ZSGBU"))
        for typed in (made.code, made.code.lower(), made.code.replace("-", ""), lookalike.replace("-", " ")):
            assert find_exercise(bank, typed) == made


def test_a_code_that_is_in_print_still_works(bank):
    exercise = exercise_for(bank, "H67H-FN85-689J")
    assert (exercise.variant.problem.id, exercise.variant.given["N"], exercise.changed) == (
        "own/shaft",
        360,
        False,
    )


def test_any_one_wrong_character_or_exchange_is_caught(bank):
    code = new_exercise(bank["own/shaft"], 1).code.replace("-", "")
    slips = {code[:at] + other + code[at + 1 :] for at in range(12) for other in codes.ALPHABET + "01ILO"}
    slips |= {
        code[:a] + code[b] + code[a + 1 : b] + code[a] + code[b + 1 :] for a, b in combinations(range(12), 2)
    }
    for slip in (slips | {code[:-1], code + "2"}) - {code}:
        with pytest.raises(SplitmarkError, match="is not a practice code"):
            exercise_for(bank, slip)


@pytest.mark.parametrize(
    ("old", "new", "changed"),
    [
        ("1.25*T", "1.5*T", True),
        ("value: 100", "value: 110", True),
        ("Size it.", "Size it, if hollow.", True),
        ("ask: true", "ask: true, tolerance: 2%", True),
        ("Power is torque", "The power is torque", False),
        ("only the excess", "just the excess", False),
        ("level: apply", "# A comment\nlevel:   apply", False),
    ],
)
def test_a_code_tells_of_a_change_that_matters(bank, edited, old, new, changed):
    code = new_exercise(bank["own/shaft"], 1).code
    assert exercise_for(load_bank(edited(old, new)), code).changed is changed


def test_a_code_does_not_depend_on_the_rest_of_the_bank(bank):
    made = new_exercise(bank["own/shaft"], 1)
    assert exercise_for({"own/shaft": bank["own/shaft"]}, made.code) == made
    with pytest.raises(SplitmarkError, match="--bank"):
        exercise_for(load_bank(), made.code)


def test_problems_that_share_their_part_of_a_code_are_told_apart(bank, monkeypatch):
    monkeypatch.setattr(codes, "_problem_part", lambda problem_id: "22222")
    problems = {name: bank[name] for name in ("own/shaft", "own/fixed", "own/option")}
    for problem in problems.values():
        assert exercise_for(problems, new_exercise(problem, 1).code).variant.problem is problem


def test_no_two_shipped_problems_share_their_part_of_a_code(bank):
    assert len({codes._problem_part(problem_id) for problem_id in bank}) == len(bank)


def test_no_seed_gives_an_exams_numbers(issue, tmp_path):
    wide = "title: T\noutcome: CO1\nlevel: apply\ngiven: {x: {label: x, from: 1, to: 900000000, step: 1}}\n"
    wide += "question: Double {{ x }}.\nsteps: {y: {label: y, formula: 2*x}}"
    exam = issue("title: T\nquestions: [{problem: wide, marks: 6}]", problems={"wide": wide}, seed="7")
    issued = {paper.questions["1"].given["x"] for paper in exam.papers.values()}
    bank = load_bank(tmp_path / "problems")
    inner = _question_seed("7", "001", "1")
    assert bank["wide"].draw(inner).given["x"] in issued
    for seed in ("7", "001", inner):
        drawn = [
            each
            for question in choose_worksheet(bank, ["wide"], [], 5, seed).questions
            for each in question.exercises
        ]
        assert not issued & {each.variant.given["x"] for each in [*drawn, find_exercise(bank, "wide", seed)]}


def test_a_worksheet_has_the_named_problems_first_and_repeats_none_exactly(bank):
    def chosen(ids, topics=(), count=None, seed="1"):
        return [each.variant for each in choose_worksheet(bank, ids, topics, count, seed).questions]

    assert [each.problem.id for each in chosen(["own/option", "own/essay"])] == ["own/option", "own/essay"]
    assert [each.problem.topic for each in chosen(["own/option"], ["gears"], 3)] == ["own", "gears", "gears"]
    assert sorted(each.given["N"] for each in chosen(["own/shaft"], count=9)) == [120, 180, 240, 300, 360]
    assert len(chosen(["own/option"], count=3)) == 1
    assert len(chosen([])) == 10
    assert chosen([], ["gears"], 3) == chosen([], ["gears"], 3) != chosen([], ["gears"], 3, seed="2")
