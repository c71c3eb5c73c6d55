import random
import re

import pytest

from bank.errors import SplitmarkError
from bank.scheme import parse_scheme
from bank.shares import shares_of
from tests.bank.promises import SCHEME_FRAGMENTS, check_scheme
from tests.bank.samples import SHAFT, changed, problem_of


@pytest.mark.parametrize(
    ("written", "total", "printed"),
    [
        ("Data 1 + Equ 3 + Ans 5", 9, "Data 1 + Equ 3 + Ans 5"),
        ("Fig:4+Exp (2 marks)", 6, "Fig 4 + Exp 2"),
        ("Exp 6 OR Diagram 6", 6, "Exp 6 or Diagram 6"),
        ("0.5x4", 2, "0.5 × 4"),
        ("Fig 2x4.5", 9, "Fig 4.5 × 2"),
        ("Any two 1½ × 2 + Use 1/2", 3.5, "Any two 1.5 × 2 + Use 0.5"),
        ("Max 2", 2, "Max 2"),
    ],
)
def test_scheme(written, total, printed):
    scheme = parse_scheme(written)
    assert (scheme.total, scheme.text()) == (total, printed)


def test_a_scheme_is_scaled_to_its_place():
    assert parse_scheme("Data 1 + Equ 2 + Ans 3").text(9) == "Data 1.5 + Equ 3 + Ans 4.5"


@pytest.mark.parametrize("written", ["", "Data", "Data 1, Ans 2", "1 +", "0", "1.5x2.5", "2x0", "A 6 or B 5"])
def test_a_bad_scheme_is_refused(written):
    with pytest.raises(SplitmarkError):
        parse_scheme(written)


def test_any_text_is_a_sound_scheme_or_refused():
    chance = random.Random(3)
    for _ in range(3000):
        check_scheme("".join(chance.choices(SCHEME_FRAGMENTS, k=chance.randint(1, 6))))


@pytest.mark.parametrize(
    ("changes", "out_of", "data", "equations", "values"),
    [
        ((), None, [0.5, 0.5], [2 / 3, 4 / 3], [1, 2]),
        ((), 12, [1, 1], [4 / 3, 8 / 3], [2, 4]),
        (("rad/s}", "rad/s, share: 6}"), None, [0.5, 0.5], [1.5, 0.5], [2.25, 0.75]),
        (("{{ T }} at {{ N }}", "a load"), None, [], [2 / 3, 4 / 3], [4 / 3, 8 / 3]),
        (
            ("  P:\n", "  t: {formula: T, unit: kN*m}\n  P:\n"),
            6.5,
            [13 / 24] * 2,
            [13 / 18, 13 / 9],
            [1, 0.25, 2],
        ),
    ],
)
def test_shares(changes, out_of, data, equations, values):
    shares = shares_of(problem_of(changed(SHAFT, *changes)).draw(1), out_of)
    found = [list(marks.values()) for marks in (shares.data, shares.equations, shares.values)]
    assert found == [pytest.approx(marks) for marks in (data, equations, values)]


def written(rubric, scheme):
    return problem_of(f"question: q\nanswer: a\nrubric: {rubric}\n" + (f"scheme: {scheme}" if scheme else ""))


@pytest.mark.parametrize(
    ("rubric", "scheme", "points"),
    [
        ("[a, {any: 2, of: [x, y, z]}]", "", [("", 1, 0), ("", 2, 0)]),
        ("[{point: a, marks: 3}, b, c]", "Exp 4", [("Exp", 3, 0), ("Exp", 0.5, 0), ("Exp", 0.5, 0)]),
        ("[{point: a, marks: 4}, {point: b, marks: 2}]", "Fig 4 + Exp 2", [("Fig", 4, 0), ("Exp", 2, 0)]),
        ("[{point: a, part: fig}, {point: b, part: Exp}]", "Exp 6 or Fig 6", [("Fig", 6, 1), ("Exp", 6, 0)]),
    ],
)
def test_rubric(rubric, scheme, points):
    assert [(point.part, point.marks, point.route) for point in written(rubric, scheme).rubric] == points


def test_a_rubric_of_lists_is_marked_by_its_terms():
    problem = written("[{any: 1, of: [{point: p, terms: [high | fast, speed]}, cheap]}]", "2")
    assert problem.marked_by_terms and not written("[a]", "2").marked_by_terms
    assert [item.terms for item in problem.rubric[0].items] == [(("high", "fast"), ("speed",)), (("cheap",),)]


@pytest.mark.parametrize(
    ("rubric", "scheme", "words"),
    [
        ("[{point: a, marks: 3}]", "Exp 4", ":4: The marks do not add up"),
        ("[a]", "Fig 4 + Exp 2", ":3: The scheme has several parts"),
        ("[{point: a, part: Fig}]", "Exp 2", ":3: The scheme has no part named 'Fig'"),
        ("[{any: 3, of: [x, y]}]", "3", ":3: A list needs `any: n`"),
    ],
)
def test_a_bad_rubric_is_refused(rubric, scheme, words):
    with pytest.raises(SplitmarkError, match=re.escape(words)):
        written(rubric, scheme)
