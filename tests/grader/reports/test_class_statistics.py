import json
import random
from dataclasses import asdict

import numpy as np
import pytest
from pytest import approx

from generator.record import changing
from grader.reports import wording
from grader.reports.moments import fisher_interval
from grader.reports.statistics import class_statistics
from grader.simulation import keyed, worked_answers

SQUARE = "{problem: own/square, marks: 10}"
COLOUR = "{problem: own/colour, marks: 2}"
# Five students of each kind. The totals are 0, 10, 20 and 30, so their sum of squares about 15 is 2500.
LADDER = [[0, 0, 0], [10, 0, 0], [10, 10, 0], [10, 10, 10]] * 5


def questions(*places):
    return f"[{', '.join(places)}]"


def any_of(answer, *places):
    return f"{{answer: {answer}, questions: {questions(*places)}}}"


def test_a_class_worked_by_hand(own_exam, award):
    found = class_statistics(award(own_exam(questions(*[SQUARE] * 3), 22), LADDER))
    totals = found.totals
    assert (totals.present, totals.absent, totals.lowest, totals.highest) == (20, 2, 0, 30)
    assert (totals.mean, totals.median, totals.deviation) == approx((15, 15, (2500 / 19) ** 0.5))
    bands = {band.label: band.final for band in totals.bands if band.final}
    assert bands == {"0 to <3": 5, "9 to <12": 5, "18 to <21": 5, "27 to 30": 5}
    assert [question.difficulty for question in found.questions] == approx([0.75, 0.5, 0.25])
    # In tens, question 1 is 0 1 1 1 against 0 0 1 2: 0.75 / √(0.75 × 2.75). Question 2: 1 / √(1 × 2).
    assert [each.discrimination for each in found.questions] == approx([0.52223, 0.70711, 0.52223], abs=1e-5)
    # The questions' sums of squares are 375, 500 and 375: 3/2 × (1 − 1250/2500).
    assert (found.reliability.alpha, found.reliability.value) == approx((0.75, 0.75))
    assert found.reliability.error == approx(totals.deviation / 2)
    (outcome,) = found.outcomes
    assert (outcome.name, outcome.mean, outcome.reached) == (
        "CO2",
        approx(0.5),
        {40: 10, 50: 10, 60: 10, 70: 5},
    )


def test_the_likely_range_of_a_correlation():
    # atanh(0.5) = 0.5493, and 1.96 / √25 = 0.392.
    assert fisher_interval(0.5, 28) == approx((0.1560, 0.7358), abs=1e-4)
    assert fisher_interval(-1, 28) == (-1, -1)


def test_unequal_questions_that_agree_perfectly_are_wholly_reliable(own_exam, award):
    exam = award(own_exam(questions(SQUARE, COLOUR), 11), [[marks, marks / 5] for marks in range(11)])
    reliability = class_statistics(exam).reliability
    assert (reliability.value, reliability.alpha) == approx((1, 2 * (1 - 26 / 36)))


@pytest.mark.parametrize("seed", range(3))
def test_optional_and_cancelled_questions_against_numpy(own_exam, award, cancel, seed):
    draw = random.Random(seed)
    table = []
    for _ in range(40):
        ability = draw.uniform(2, 8)
        row = [min(10, max(0, round(draw.gauss(ability, 2)))) for _ in range(6)]
        for column in draw.sample([1, 3, 4, 5], draw.choice([0, 1, 1, 2])):
            row[column] = None
        table.append(row)
    exam = award(own_exam(questions(SQUARE, SQUARE, SQUARE, any_of(2, *[SQUARE] * 3)), 40), table)
    cancel(exam, "3")
    found = class_statistics(exam)

    marks = np.array(table, dtype=float)
    tried, filled = ~np.isnan(marks), np.nan_to_num(marks)
    answers = 2 + np.maximum(2, tried[:, 3:].sum(axis=1))
    for column in (0, 1, 3, 4, 5):
        question, who = found.questions[column], tried[:, column]
        rest = (filled.sum(axis=1) - filled[:, 2] - filled[:, column]) / (answers - 1)
        assert (question.attempted, question.optional) == (who.sum(), column > 2)
        assert question.mean == approx(marks[who, column].mean())
        assert question.discrimination == approx(np.corrcoef(marks[who, column], rest[who])[0, 1])
    assert (found.questions[2].cancelled, found.questions[2].mean) == (True, None)

    best = np.sort(np.argsort(-np.nan_to_num(marks[:, 3:], nan=-1), kind="stable")[:, :2])
    parts = np.hstack([filled[:, :2], np.take_along_axis(filled[:, 3:], best, axis=1)])
    covariance = np.cov(parts.T)
    assert found.reliability.alpha == approx(4 / 3 * (1 - covariance.trace() / covariance.sum()))
    totals = parts.sum(axis=1) + 10
    assert (found.totals.mean, found.totals.median) == approx((totals.mean(), np.median(totals)))
    assert found.outcomes[0].mean == approx(np.nanmean(np.delete(marks, 2, axis=1), axis=1).mean() / 10)
    assert found.outcomes[0].skipped == (~tried[:, 1]).sum()


def test_a_cancelled_option_is_no_part_of_reliability(own_exam, award, cancel):
    table = [[one, None, two, three] for one, two, three in LADDER]
    exam = award(
        own_exam(questions(SQUARE, any_of(3, SQUARE, SQUARE, SQUARE, SQUARE)), 20),
        [[*r, None] for r in table],
    )
    cancel(exam, "2a")
    reliability = class_statistics(exam).reliability
    assert (reliability.parts, reliability.value) == (3, approx(0.75))


@pytest.mark.parametrize(
    ("table", "why"),
    [
        ([], "this class has 0"),
        ([[3.3, 7]], "this class has 1"),
        ([[n, n] for n in range(9)], "this class has 9"),
        ([[0.1, 0.7]] * 12, "same total"),
        ([[0, 0]] * 12, "same total"),
    ],
)
def test_too_few_or_too_alike_is_not_enough_data(own_exam, award, table, why):
    found = class_statistics(award(own_exam(questions(SQUARE, SQUARE), 12), table))
    json.dumps(asdict(found), allow_nan=False)
    assert found.reliability.value is None
    assert why in wording.reliability_sentence(found.reliability)
    assert {wording.discrimination_word(question) for question in found.questions} == {"not enough data"}


def test_one_question_has_no_rest_to_compare_with(own_exam, award):
    found = class_statistics(award(own_exam(questions(SQUARE), 11), [[n] for n in range(11)]))
    assert (found.questions[0].difficulty, found.questions[0].discrimination) == (approx(0.5), None)
    assert "two answers" in found.reliability.why_not


def test_a_question_that_the_weak_do_better_is_pointed_out(own_exam, award):
    exam = award(own_exam(questions(*[SQUARE] * 4), 11), [[n, n, n, 10 - n] for n in range(11)])
    found = class_statistics(exam)
    assert found.questions[3].discrimination == approx(-1)
    assert wording.findings(found)[0].startswith("Check the key and the wording of 4 (Square plate):")


def test_a_little_below_zero_in_a_small_class_raises_no_alarm(own_exam, award):
    exam = award(own_exam(questions(SQUARE, SQUARE), 10), [[n, 10 * (n % 2 == 0)] for n in range(10)])
    question = class_statistics(exam).questions[1]
    assert question.discrimination == approx(-2.5 / (82.5 * 2.5) ** 0.5)
    assert wording.discrimination_word(question) == "weak"


def test_blank_awaiting_and_kept_marks_stay_out_of_a_question(own_exam, hand_in):
    exam = own_exam(questions(SQUARE, COLOUR), 5)
    right = keyed("1", worked_answers(exam.papers["R01"].questions["1"]))
    hand_in(
        exam, {"R01": right, "R02": {"1.V": "7"}, "R03": {"1.V": "see over"}, "R04": {"2.answer": "grey"}}
    )
    with changing(exam.folder) as record:
        record.execute("INSERT INTO floors VALUES ('R02', '1', 6)")
    found = class_statistics(exam)
    question = found.questions[0]
    assert (question.offered, question.attempted, question.awaiting, question.mean) == (4, 3, 1, 5)
    assert (found.totals.provisional, found.totals.mean, found.reliability.students) == (1, 4, 3)
    assert [(each.name, each.students, each.skipped) for each in found.outcomes] == [
        ("CO2", 2, 1),
        ("CO10", 1, 3),
    ]
    assert [each.name for each in found.levels] == ["Remember", "Apply"]


def test_each_problem_of_a_varied_place_has_its_own_figures(own_exam, award):
    exam = own_exam("[{pick: 1, vary: true, topic: own, marks: 10}]", 12)
    has_square = [paper.questions["1"].problem.id == "own/square" for paper in exam.papers.values()]
    found = class_statistics(award(exam, [[8 if square else 3] for square in has_square]))
    squares = sum(has_square)
    assert found.questions[0].mean == approx((8 * squares + 3 * (12 - squares)) / 12)
    assert {each.title: (each.offered, each.mean) for each in found.questions[0].versions} == {
        "Square plate": (squares, 8),
        "Colour of copper": (12 - squares, 3),
    }
    assert {each.name: each.mean for each in found.outcomes} == approx({"CO2": 0.8, "CO10": 0.3})


def test_a_slip_is_counted_where_it_was_made(own_exam, hand_in):
    exam = own_exam(questions(SQUARE, COLOUR), 7)

    def answers(roll, leave=(), **slips):
        boxes = worked_answers(exam.papers[roll].questions["1"], figures=8, slips=slips)
        return keyed("1", {name: text for name, text in boxes.items() if name not in leave})

    rows = {
        "R01": answers("R01"),
        "R02": answers("R02", A=2),
        "R03": answers("R03", A=2, leave=["V"]),
        "R04": answers("R04", A=2, leave=["A"]),
        "R05": answers("R05", leave=["V"]),
        "R06": answers("R06", leave=["A", "V"]),
        "R07": {},
    }
    letters = set()
    for roll in list(rows)[:5]:
        letters.add(letter := "ABCD"[exam.papers[roll].questions["2"].options.index("grey")])
        rows[roll]["2.answer"] = letter
    assert len(letters) > 1
    hand_in(exam, rows)
    found = class_statistics(exam)
    assert [(each.step, each.students, each.wrong, each.stopped, each.carried) for each in found.steps] == [
        ("Face area", 6, 2, 1, 0),
        ("Volume", 6, 1, 1, 1),
    ]
    assert [(each.where, each.mistake, each.students, each.attempted) for each in found.mistakes] == [
        ("Colour of copper", "Chose “grey”.", 5, 5),
        ("Face area", "You counted both faces.", 3, 6),
    ]
