import re
from datetime import datetime

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bank.errors import SplitmarkError
from generator.roster import file_stems, parse_roster, read_roster
from tests.generator.sheets.samples import xlsx


def pairs(data):
    data = data.encode() if isinstance(data, str) else data
    return [(student.roll, student.name) for student in parse_roster(data, "class.csv").students]


@pytest.mark.parametrize(
    "text",
    [
        "roll,name\n007,Sample A\n1E5,Sample B",
        "NAME OF THE STUDENT;ROLL NO.\nSample A;007\n\n Sample  B ;1E5\n;;",
        "Roll list of semester 4\n\nSl No,Regd. No,Father's Name,Name\n1,007,X,Sample A\n2,1E5,Y,Sample B",
        "ID,Reg No,Roll Number,Student Name\n1,91,007,Sample A\n2,92,1E5,Sample B",
        "Surname,First name,Enrollment No\nA,Sample,007\nB,Sample,1E5",
        "Roll,Name,\n,First,Last\n007,Sample,A\n1E5,Sample,B",
        "Roll,Name\nSection A\n007,Sample A\nRoll,Name\n1E5,Sample B\nTotal: 2",
        "Roll,Name\n\u200b007\x00,Sample\x07 A\n1E5\xa0,Sample B",
        "007,Sample A\n1E5,Sample B",
    ],
)
def test_usual_layouts_give_the_same_class(text):
    assert pairs(text) == [("007", "Sample A"), ("1E5", "Sample B")]


def test_names_are_optional_and_rolls_are_text():
    assert pairs("Roll\nF24/ME/02\nNA\n7\n007") == [("F24/ME/02", ""), ("NA", ""), ("7", ""), ("007", "")]
    assert pairs(xlsx([["Roll"], [7], [241234567890]], {"A2": "000"})) == [("007", ""), ("241234567890", "")]


def test_notes_say_how_it_was_read():
    assert parse_roster(b"Class 4\nSl,Roll No,Name\n1,01,Sample A\nEnd of list", "class.csv").notes == (
        "Header in row 2; roll numbers from column B ('Roll No'); names from column C ('Name').",
        "Row 4 was skipped as not a student: 'End of list'.",
    )


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ("Roll,Name\n1,A\n2,B\n1,C", "cell A4: Roll number '1' is also in cell A2"),
        ("Name,Roll\nA,1\nSample B,", "cell B3: 'Sample B' has no roll number"),
        ("Roll\n2.41235E+11", "cell A2: A spreadsheet has shortened"),
        (xlsx([["Roll"], [datetime(2026, 2, 1)]]), "cell A2: .*turned into a date"),
        ("Name,Town\nA,B", "No column of roll numbers"),
        ("1,007,Sample A", "No column of roll numbers"),
        ("Roll,Name\n", "no students"),
    ],
    ids=lambda value: value if isinstance(value, str) else "xlsx",
)
def test_faults_name_the_cell(data, message):
    with pytest.raises(SplitmarkError, match=message):
        pairs(data)


def test_a_missing_roster_is_named(tmp_path):
    with pytest.raises(SplitmarkError, match=r"none\.csv: The roster cannot be opened"):
        read_roster(tmp_path / "none.csv")


def test_a_safe_roll_is_its_own_stem():
    assert file_stems(["007", "F24/ME/02", "../x", "CON", "1E5"]) == {
        "007": "007",
        "F24/ME/02": "F24-ME-02",
        "../x": "x",
        "CON": "_CON",
        "1E5": "1E5",
    }
    assert file_stems(["A/1", "A-1"])["A-1"] == "A-1"


ROLLS = st.one_of(st.text("aA/-. ", max_size=3), st.text(max_size=100), st.sampled_from(["nul.x", "COM1."]))


@settings(derandomize=True, deadline=None)
@given(st.lists(ROLLS, unique=True, max_size=12))
def test_stems_are_safe_and_distinct(rolls):
    stems = list(file_stems(rolls, taken=["a"]).values())
    assert len({stem.casefold() for stem in stems} - {"a"}) == len(rolls)
    for stem in stems:
        assert 0 < len(stem.encode()) < 100
        assert not re.search(r'(?i)[<>:"/\\|?*\x00-\x1f]|^[. -]|[. ]$|^(nul|com1)(\.|$)', stem)
