import os

import openpyxl
import pytest

from bank.errors import SplitmarkError
from generator.sheets.writing import answer_workbook, fill_workbook
from grader.submissions import Expected, Submission, read_submissions
from tests.generator.sheets.samples import ANSWERS, BOXES, answer_sheet, opened, saved, zipped

EXPECTED = Expected("exam-1", ("007", "008", "009"), BOXES)


def workbook(roll="007", answers=ANSWERS, exam_id="exam-1"):
    return fill_workbook(answer_workbook(answer_sheet(roll, exam_id)), answers)


@pytest.fixture
def read(tmp_path):
    """Reads a folder of these files, each an hour newer than the one before."""

    def read(files, progress=None):
        for hour, (name, data) in enumerate(files.items()):
            path = tmp_path / "in" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
            os.utime(path, (1.7e9 + 3600 * hour,) * 2)
        return read_submissions([tmp_path / "in"], EXPECTED, progress)

    return read


def refused(intake):
    return {notice.source: notice.message for notice in intake.notices if notice.kind == "refused"}


def test_folders_and_zips_are_read_and_litter_is_skipped(read):
    inner = zipped({"../../c.xlsx": workbook("009")})
    files = {
        "deep/renamed.bin": workbook(),
        "all.zip": zipped({"x/b.xlsx": workbook("008"), "__MACOSX/._b.xlsx": "x", "more.zip": inner}),
        **dict.fromkeys(("~$007.xlsx", ".~lock.007.xlsx#", ".DS_Store", "Thumbs.db"), b"\x00"),
    }
    calls = []
    intake = read(files, lambda done, total: calls.append((done, total)))
    assert intake.notices == ()
    assert intake.submissions == (
        Submission("007", "in/deep/renamed.bin", ANSWERS, {}, "workbook"),
        Submission("008", "in/all.zip/x/b.xlsx", ANSWERS, {}, "workbook"),
        Submission("009", "in/all.zip/more.zip/../../c.xlsx", ANSWERS, {}, "workbook"),
    )
    assert calls == [(1, 3), (2, 3), (3, 3)]


def test_each_bad_file_is_named_and_the_rest_are_read(read):
    borrowed = opened(workbook())
    borrowed["Answers"]["C3"] = "008"
    nested = b""
    for _ in range(4):
        nested = zipped({"z.zip": nested})
    bad = {
        "other.xlsx": (workbook("008", exam_id="exam-2"), "another exam"),
        "stranger.xlsx": (workbook("999"), "'999' is not on"),
        "borrowed.xlsx": (saved(borrowed), "issued to '007'"),
        "cut.xlsx": (workbook()[:3000], "damaged"),
        "scan.pdf": (b"%PDF-1.4", "a PDF"),
        "cut.zip": (zipped({"a": "b"})[:20], "damaged"),
        "bomb.zip": (zipped({"a.csv": bytes(20 * 2**20)}), "300 times"),
    }
    intake = read(
        {"good.xlsx": workbook(), "z.zip": nested} | {name: data for name, (data, _) in bad.items()}
    )
    assert [submission.source for submission in intake.submissions] == ["in/good.xlsx"]
    for name, (_, cause) in bad.items():
        assert cause in refused(intake)[f"in/{name}"]
    assert "3 zips within" in refused(intake)["in/z.zip/z.zip/z.zip/z.zip"]


def test_the_latest_filled_workbook_wins_whole(read):
    intake = read(
        {"c.xlsx": workbook(), "b.xlsx": workbook(answers={"2a.C": "5"}), "a.xlsx": workbook(answers={})}
    )
    assert [(one.source, one.answers) for one in intake.submissions] == [("in/b.xlsx", {"2a.C": "5"})]
    assert [notice.message for notice in intake.notices if notice.kind == "repeat"] == [
        "Roll number '007': used in/b.xlsx, sent later, and set aside in/c.xlsx.",
        "Roll number '007': used in/b.xlsx, and set aside in/a.xlsx, which is blank.",
    ]


def test_identical_repeats_collapse(read):
    intake = read({"a.xlsx": workbook(), "a (1).xlsx": workbook()})
    assert (len(intake.submissions), [notice.kind for notice in intake.notices]) == (1, ["note"])


def test_a_students_rough_sheet_does_not_stop_the_answers(read):
    book = opened(workbook())
    book.create_sheet("Rough", 0)["A1"] = 12
    intake = read({"a.xlsx": saved(book)})
    assert (intake.submissions[0].answers, refused(intake)) == (ANSWERS, {})


def test_only_a_missing_path_raises(tmp_path):
    with pytest.raises(SplitmarkError, match="no such file"):
        read_submissions([tmp_path / "none"], EXPECTED)


def test_a_file_whose_sheets_all_fail_alike_is_refused_once(read):
    book = openpyxl.Workbook()
    for name in "AB":
        book.create_sheet(name).append(["Roll", "Remarks"])
    assert [source.endswith("notes.xlsx") for source in refused(read({"notes.xlsx": saved(book)}))] == [True]
