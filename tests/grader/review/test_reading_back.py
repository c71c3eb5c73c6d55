import shutil
import subprocess
from datetime import datetime

import pytest
from openpyxl import load_workbook

from bank.errors import SplitmarkError
from grader.grading.grade import grade
from grader.grading.ledger import Decision, decide
from grader.review.columns import Labels
from grader.review.queue import case_of
from grader.review.reading import read_marks
from grader.review.review import read_reviews, renew_workbook

Q2, PAPER = "Question 2", "Paper"


def table(tmp_path, text, name="marks.csv"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tmp_path / name


def refusals(done):
    return [str(error) for error in done.taken.refused]


@pytest.mark.parametrize(
    ("text", "marks"),
    [
        ("2", 2),
        ("2.5", 2.5),
        ("2,5", 2.5),
        (".5", 0.5),
        ("2½", 2.5),
        ("½", 0.5),
        ("0", 0),
        ("Withdraw", None),
    ],
)
def test_marks_as_people_type_them(text, marks):
    assert read_marks(text) == marks


@pytest.mark.parametrize("text", ["1/2", "nan", "inf", "1,000", "2 or 3", "ok", "1_0", "²", "3?"])
def test_unclear_marks_are_not_guessed(text):
    with pytest.raises(SplitmarkError, match="cannot be read as marks"):
        read_marks(text)


@pytest.mark.parametrize(
    ("heading", "label"),
    [
        *[
            (each, "2a")
            for each in ("2a", "2 (a)", "Q2a", "Q. 2A", "Question 2(a)", "2a (9)", "2a /9", "2a marks")
        ],
        *[
            ("1\n(max 2.5)", "1"),
            ("Marks for 11 (out of 4)", "11"),
            ("1.1", None),
            ("Total", None),
            ("2", None),
        ],
    ],
)
def test_headings_that_name_a_question(heading, label):
    assert Labels(["1", "2a", "11"]).find(heading) == label


def test_marks_comments_paper_scripts_and_overrides_come_back(exam, book, fill, marks):
    typed = [(Q2, "001", "Marks", 2.5), (Q2, "001", "Comment", "Half the story."), (Q2, "003", "Marks", 0)]
    fill(book, *typed, (PAPER, "004", "1", 3), (PAPER, "004", "2", 5), (PAPER, "001", "1", 1))
    done = read_reviews(exam.folder, [book], examiner="Grader A")
    assert (done.taken.saved, done.taken.refused, done.taken.notes) == (5, [], [])
    expected = ["3.5 1 2.5 final", "0 0 0 provisional", "0 0 0 final", "8 3 5 final"]
    assert [marks(roll) for roll in exam.names] == expected
    assert case_of(exam, "001", "2").score.note == "Marked by Grader A. Half the story."
    assert read_reviews(exam.folder, [book]).taken.saved == 0


def test_an_untouched_workbook_decides_nothing(exam, book, marks):
    assert read_reviews(exam.folder, [book]).taken.saved == 0
    assert marks("002") == "0 0 0 provisional"
    assert renew_workbook(exam.folder).kept is None


@pytest.mark.parametrize("bad", [6.5, -1, "good", "=2+2", "#REF!", "50%", True])
def test_a_bad_cell_is_refused_by_name_and_nothing_is_lost(exam, book, fill, marks, bad):
    cell = fill(book, (Q2, "001", "Marks", 2), (Q2, "002", "Marks", bad))
    before = book.read_bytes()
    (refusal,) = refusals(renew_workbook(exam.folder))
    assert f"sheet 'Question 2', cell {cell}:" in refusal
    assert (marks("001"), marks("002")) == ("6 4 2 final", "0 0 0 provisional")
    assert book.read_bytes() == before


def test_a_half_that_became_a_date_is_refused(exam, book, fill):
    fill(book, (Q2, "001", "Marks", datetime(2026, 1, 2)))
    assert "turned into a date" in refusals(read_reviews(exam.folder, [book]))[0]


def test_writing_again_takes_in_unread_marks_and_keeps_the_old_workbook(exam, book, fill, marks):
    fill(book, (Q2, "001", "Marks", 2), (Q2, "002", "Comment", "Ask her."))
    filled, done = book.read_bytes(), renew_workbook(exam.folder)
    assert (marks("001"), done.awaiting) == ("6 4 2 final", {"1": 1, "2": 2})
    assert "comment without marks" in done.taken.notes[0]
    assert done.kept.read_bytes() == filled


def test_a_damaged_workbook_is_not_overwritten(exam, book):
    book.write_bytes(damaged := book.read_bytes()[:2000])
    assert "damaged" in refusals(renew_workbook(exam.folder))[0]
    assert book.read_bytes() == damaged


def test_a_sheet_whose_heading_was_changed_is_not_overwritten(exam, book, fill):
    fill(book, (Q2, "001", "Marks", 2), (Q2, "Roll", "Marks", "Mine"))
    assert "headings have been changed" in refusals(renew_workbook(exam.folder))[0]


def test_sorted_renamed_and_shifted_sheets_are_read(exam, book, fill, marks):
    fill(book, (Q2, "001", "Marks", 1), (Q2, "002", "Marks", 5))
    fill(book, (Q2, "003", "Marks", 1))
    decide(exam, [Decision("003", "2", 2)])
    workbook = load_workbook(book)
    sheet = workbook[Q2]
    for other in [each for each in workbook if each is not sheet]:
        workbook.remove(other)
    rows = sorted(sheet.iter_rows(values_only=True), key=lambda row: row[0])
    sheet.delete_rows(1, sheet.max_row)
    for row in rows:
        sheet.append(["seen", None, None, *row])
    sheet.title = "Mine"
    workbook.save(book)
    (refusal,) = refusals(read_reviews(exam.folder, [book]))
    assert "'003', question 2: an examiner gave 2 after this workbook" in refusal
    assert (marks("001"), marks("002")) == ("5 4 1 final", "5 0 5 provisional")


@pytest.mark.skipif(not shutil.which("soffice"), reason="LibreOffice is not installed")
@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_a_workbook_saved_by_libreoffice(exam, book, fill, marks, tmp_path, kind):
    fill(book, (Q2, "001", "Marks", "=1+1.5"), (Q2, "002", "Marks", 6), (PAPER, "004", "2", 3))
    profile = f"-env:UserInstallation={(tmp_path.parent / 'libreoffice').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", kind, "--outdir", tmp_path, book]
    subprocess.run(command, check=True, capture_output=True)
    decide(exam, [Decision("002", "2", 1)])
    (refusal,) = refusals(read_reviews(exam.folder, [tmp_path / f"review.{kind}"]))
    assert "gave 1 after this workbook was written" in refusal
    assert (marks("001"), marks("004")) == ("6.5 4 2.5 final", "3 0 3 final")


@pytest.mark.parametrize(
    "text",
    [
        "roll,1,2\n4,3,5.5\n001,,\n003,AB,-\n",
        "Class test\n\nS.No;Roll No.;Name;Q1 (4);Q2 (6);Total\n1;004;Sample;3;5,5;8,5\n",
        "Roll,Question,Marks,Comment\n004,1,3,\n004,Q2,5½,On paper\n",
    ],
)
def test_plain_tables(exam, tmp_path, marks, text):
    done = read_reviews(exam.folder, [table(tmp_path, text)])
    assert (done.taken.saved, refusals(done), marks("004")) == (2, [], "8.5 3 5.5 final")


@pytest.mark.parametrize(
    ("text", "refusal"),
    [
        ("roll,1\n099,3\n", "cell B2: Roll number '099' is not on"),
        ("roll,1\n,3\n", "cell B2: This row has marks but no roll"),
        ("roll,1,7\n004,,2\n", "cell C1: This exam has no question '7'"),
        ("roll,1\n004,3\n004,2\n", "cell B2: Roll number '004' has other marks"),
        ("roll,1.A,2\n004,3,4\n", "table of answers"),
        ("name,mark\nx,3\n", "not a table of marks"),
    ],
)
def test_faults_in_a_plain_table(exam, tmp_path, marks, text, refusal):
    done = read_reviews(exam.folder, [table(tmp_path, text)])
    assert refusal in refusals(done)[0]
    assert (done.taken.saved, marks("004")) == (0, "absent")


@pytest.mark.parametrize("name", ["marks.csv", "marks.xlsx"])
def test_the_results_are_not_taken_for_decisions(exam, name):
    assert "table of results" in refusals(read_reviews(exam.folder, [exam.folder / "results" / name]))[0]


def test_another_exams_workbook_is_refused(issue_class, book, fill):
    fill(book, (Q2, "001", "Marks", 2))
    done = read_reviews(issue_class(seed="other").folder, [book])
    assert (done.taken.saved, done.tally) == (0, None)
    assert "another exam" in refusals(done)[0]


def test_a_second_graders_copy_needs_overrule(exam, book, fill, marks, tmp_path):
    first, second = tmp_path / "a.xlsx", tmp_path / "b.xlsx"
    fill(book, (Q2, "001", "Marks", 2), save_as=first)
    fill(book, (Q2, "001", "Marks", 5), (Q2, "003", "Marks", 1), save_as=second)
    read_reviews(exam.folder, [first], examiner="Grader A")
    assert "Grader A gave 2 after" in refusals(read_reviews(exam.folder, [second]))[0]
    assert (marks("001"), marks("003")) == ("6 4 2 final", "1 0 1 final")
    assert "replaces an examiner's 2" in read_reviews(exam.folder, [second], overrule=True).taken.notes[0]
    again = read_reviews(exam.folder, [first])
    assert "Read before, and changed since" in again.taken.notes[0]
    assert (refusals(again), marks("001")) == ([], "9 4 5 final")


def test_a_grader_can_correct_their_own_file(exam, book, fill, marks):
    for given in (2, 3, 2):
        fill(book, (Q2, "001", "Marks", given))
        assert refusals(read_reviews(exam.folder, [book])) == []
        assert marks("001") == f"{4 + given} 4 {given} final"


def test_a_plain_table_does_not_replace_a_decision_unasked(exam, tmp_path, marks):
    decide(exam, [Decision("001", "2", 2)])
    assert "gave 2 already" in refusals(read_reviews(exam.folder, [table(tmp_path, "roll,2\n001,6\n")]))[0]
    assert marks("001") == "6 4 2 final"


def test_a_fresh_workbook_can_override_and_withdraw(exam, fill, marks):
    decide(exam, [Decision("001", "2", 2), Decision("003", "2", 2)])
    renew_workbook(exam.folder)
    fill(exam.folder / "results" / "review.xlsx", (PAPER, "001", "2", 3), (PAPER, "003", "2", "withdraw"))
    assert renew_workbook(exam.folder).awaiting == {"1": 1, "2": 2}
    assert (marks("001"), marks("003")) == ("7 4 3 final", "0 0 0 provisional")


def test_marks_for_an_answer_since_replaced_are_refused(exam, book, fill, class_table, marks):
    grade(exam.folder, [class_table({"002": {"2.answer": "A better answer."}})])
    fill(book, (Q2, "002", "Marks", 1), ("Question 1", "002", "Marks", 2))
    (refusal,) = refusals(read_reviews(exam.folder, [book]))
    assert "question 2: a new answer was graded" in refusal
    assert marks("002") == "2 2 0 provisional"


def test_the_command(exam, run, fill, marks):
    book = exam.folder / "results" / "review.xlsx"
    assert "1 to question 1, 3 to question 2" in run("review", exam.folder).stdout
    fill(book, (Q2, "001", "Marks", 2), (Q2, "002", "Marks", 7))
    done = run("review", exam.folder, book, "missing.csv")
    assert (done.returncode, marks("001")) == (1, "6 4 2 final")
    assert "cell G6: Question 2 takes 0 to 6 marks, not 7." in done.stderr
    assert "missing.csv: There is no such file." in done.stderr
