from datetime import datetime

import pytest

from grader.submissions import Expected, read_submissions
from grader.submissions.columns import BoxFinder
from grader.submissions.rolls import RollMatcher
from tests.generator.sheets.samples import BOXES, xlsx

EXPECTED = Expected("exam-1", ("007", "1E5", "F24/ME/02", "1"), BOXES, frozenset({"1.answer"}))


@pytest.fixture
def read(tmp_path):
    def read(*tables, expected=EXPECTED):
        paths = [tmp_path / f"t{number}.csv" for number in range(len(tables))]
        for path, table in zip(paths, tables, strict=True):
            path.write_bytes(table.encode() if isinstance(table, str) else table)
        return read_submissions(paths, expected)

    return read


def answers(intake):
    return {submission.roll: submission.answers for submission in intake.submissions}


def said(intake, kind):
    return "\n".join(f"{one.source}: {one.message}" for one in intake.notices if one.kind == kind)


@pytest.mark.parametrize(
    ("heading", "keys"),
    [
        *((text, ["2a.omega"]) for text in ("2A.OMEGA", "2a.omega (rad/s)", "Speed [2a.omega]", "Q2a.omega")),
        *((text, ["2a.omega"]) for text in ("2 (a) omega", "2a_omega", "Find 2a.omega.", "2a.omega *")),
        *(
            (text, ["2a.omega.equ"])
            for text in ("2A.Omega.EQU", "How? [2a.omega.equ]", "2a.omega (equation)")
        ),
        *((text, ["1.answer"]) for text in ("1", "Q1", "Question 1", "Unit of torque [1]")),
        ("2A.M", ["2a.M"]),
        ("2a.m (kg)", ["2a.m"]),
        ("2a.m or 2a.M", ["2a.m", "2a.M"]),
        *((text, []) for text in ("2a", "12a.omega", "2a.omega2", "Points - 2a.omega", "2a.omega [Score]")),
    ],
)
def test_headings(heading, keys):
    assert BoxFinder(BOXES).find(heading) == keys


@pytest.mark.parametrize(
    ("typed", "rolls"),
    [
        *((text, ["007"]) for text in ("7", "7.0", "'007")),
        *((text, ["1E5"]) for text in ("1e5", "100000", "1E+05", "1.00E+05", "1,00E+05")),
        ("f24-me-2", ["F24/ME/02"]),
        ("08", ["08"]),
        ("8", ["008", "08"]),
        ("2.41235E+11", ["241234567890", "241234567891"]),
        ("9.91235E+11", ["991234567890"]),
        *((text, []) for text in ("70", "-7", "7.5", "F24/ME/20", "-")),
    ],
)
def test_rolls(typed, rolls):
    matcher = RollMatcher([*EXPECTED.rolls, "08", "008", "241234567890", "241234567891", "991234567890"])
    assert matcher.matches(typed) == rolls


@pytest.mark.parametrize(
    "table",
    [
        "roll,2a.omega,2a.C\n007,251,10",
        "Class test\n\nSl No;Name;REGD. NO;2A.OMEGA;2A.C\n\n1;Sample;007;251;10",
        "Roll No,2a,\n,omega (rad/s),C\n007,251,10",
        ",2a,\nRoll No,omega,C\n007,251,10",
        "Roll No,Question 2,\n,2a.omega,2a.C\n007,251,10",
        "Roll,2a.omega,2a.C\n,1,1\n007,251,10",
        "1,2,3,4\nName,Roll,2a.omega,2a.C\nSample,007,251,10",
        "Roll,2a.omega,2a.C\n,rad/s,N·m\n007,251,10",
        "ID,Start time,Email,Total points,Enter your roll number as printed,2a.omega (rad/s),"
        "Points - 2a.omega (rad/s),Couple [2a.C]\n1,3/5/26 9:00,a@example.org,0,007,251,0,10",
    ],
)
def test_usual_layouts_give_the_same_answers(read, table):
    assert answers(read(table)) == {"007": {"2a.omega": "251", "2a.C": "10"}}


def test_a_forms_export_needs_no_notice(read):
    table = "Timestamp,Email Address,Score,Name,Roll number,1,1 [Score],1 [Feedback]\n,a,1 / 2,S,007,B,1,ok"
    intake = read(table)
    assert (answers(intake), intake.notices) == ({"007": {"1.answer": "B"}}, ())


def test_an_empty_row_is_a_zero_and_an_absent_one_is_no_submission(read):
    intake = read("Roll,2a.m,2a.C,Remarks\n007,,,\n1E5,AB,ab,\nF24/ME/02,,,Absent\n1,AB,5,")
    assert answers(intake) == {"007": {}, "1": {"2a.m": "AB", "2a.C": "5"}}


def test_a_lone_ab_in_a_choice_goes_to_a_person(read):
    assert list(read("Roll,1\n007,AB").submissions[0].doubts) == ["1.answer"]


def test_faulty_rows_and_columns_are_named_and_the_rest_read(read):
    intake = read("Roll,2a.omga,2a.C\n7,1,2\n999,1,2\n,1,2")
    assert answers(intake) == {"007": {"2a.C": "2"}}
    assert "Column B ('2a.omga') is no box of this exam and was not read. Did you mean" in said(
        intake, "note"
    )
    assert "'7' in row 2 as '007'" in said(intake, "note")
    assert "row 3: Roll number '999' is not on" in said(intake, "refused")
    assert "row 4: The row has answers but no roll" in said(intake, "refused")


def test_an_ambiguous_or_repeated_heading_is_never_guessed(read):
    expected = Expected("e", ("007",), {"1": frozenset({"Ta", "ta", "m", "M"})})
    intake = read("ROLL,1.TA,1.M,1.M\n007,5,6,7", expected=expected)
    assert set(intake.submissions[0].doubts) == {"1.Ta", "1.ta", "1.M"}
    assert "could be 1.Ta or 1.ta" in said(intake, "note")


def test_dates_and_errors_are_doubts_and_percent_is_kept(read):
    rows = [["Roll", "2a.m", "2a.M", "2a.C", "2a.omega"], [7, datetime(2026, 2, 1), "#REF!", 0.0566, "=6*7"]]
    (submission,) = read(xlsx(rows, {"A2": "000", "D2": "0%"})).submissions
    assert (submission.answers["2a.C"], submission.answers["2a.omega"]) == ("5.66%", "=6*7")
    assert set(submission.doubts) == {"2a.m", "2a.M"}
    assert "Cell B2 was turned into a date" in submission.doubts["2a.m"]


@pytest.mark.parametrize("table", ["Roll,Name\n007,Sample", "roll,name,total,1,2a,2b\n007,Sample,5,1,4,"])
def test_a_roster_or_a_table_of_marks_gives_nobody_a_zero(read, table):
    intake = read(table)
    assert (intake.submissions, [notice.kind for notice in intake.notices]) == ((), ["refused"])


@pytest.mark.parametrize(
    ("later", "earlier"),
    [
        ("2026/03/05 1:00:00 PM GMT+5:30", "2026/03/05 11:00:00 AM GMT+5:30"),
        ("01/04/2026 09:00:00", "31/03/2026 10:00:00"),
        ("4/1/26 9:00:00", "3/31/26 10:00:00"),
    ],
)
def test_the_latest_response_wins_whatever_its_row(read, later, earlier):
    intake = read(f"Timestamp,Roll,2a.m,2a.C\n{later},007,2,\n{earlier},007,1,9")
    assert answers(intake) == {"007": {"2a.m": "2"}}
    assert "used t0.csv, row 2, sent later, and set aside t0.csv, row 3" in said(intake, "repeat")


@pytest.mark.parametrize(
    "tables",
    [("Roll,2a.m\n007,1", "Roll,2a.C\n007,2"), ("Roll,2a.m,2a.C\n007,1,", "Roll,2a.m,2a.C\n007,,2")],
)
def test_tables_that_hold_different_boxes_merge(read, tables):
    intake = read(*tables)
    assert (answers(intake), intake.notices) == ({"007": {"2a.m": "1", "2a.C": "2"}}, ())


def test_a_correction_replaces_only_its_own_columns(read):
    intake = read("Roll,2a.m,2a.C\n007,1,2", "Roll,2a.C\n007,3")
    assert answers(intake) == {"007": {"2a.m": "1", "2a.C": "3"}}
    assert "set aside 2a.C of t0.csv, row 2" in said(intake, "repeat")
