import re
import shutil
from xml.etree import ElementTree

import openpyxl
import pytest

from generator.parallel import Workers
from grader.grading.ledger import Decision, decide
from grader.reports.charts import Chart
from grader.reports.drawing import chart_svg
from grader.reports.freshness import withdraw_stale
from grader.reports.writing import write_reports
from grader.simulation import keyed, worked_answers

TWO = "[{problem: own/square, marks: 10}, {problem: own/square, marks: 10}]"


def feedback_files(exam):
    return {path.stem: path for path in sorted((exam.folder / "results" / "feedback").glob("*.pdf"))}


def test_the_command_writes_the_same_on_any_number_of_workers(run, own_exam, award, tmp_path):
    exam = award(own_exam(TWO, 3), [[4, 5], [6, None]])
    copy = shutil.copytree(exam.folder, tmp_path / "copy")
    write_reports(copy, Workers(1))
    done = run("report", exam.folder, "--jobs", 2)
    assert done.returncode == 0, done.stderr
    assert "Feedback for 2 students" in done.stdout
    assert list(feedback_files(exam)) == ["R01", "R02"]
    for name in ("feedback/R01.pdf", "feedback/R02.pdf", "report.pdf"):
        assert (exam.folder / "results" / name).read_bytes() == (copy / "results" / name).read_bytes()


def test_an_ungraded_exam_is_refused(run, own_exam):
    done = run("report", own_exam(TWO, 1).folder, "--no-feedback")
    assert done.returncode and "splitmark grade" in done.stderr and "Traceback" not in done.stderr


def test_the_class_report_has_its_figures_and_charts(own_exam, hand_in, pdf_text):
    exam = own_exam(TWO, 12)
    rows = {roll: {} for roll in exam.names}
    for number, (roll, paper) in enumerate(exam.papers.items()):
        for label, slippers in (("1", 3), ("2", 6)):
            slips = {"A": 2} if number < slippers else {}
            rows[roll] |= keyed(label, worked_answers(paper.questions[label], figures=8, slips=slips))
    hand_in(exam, rows)
    write_reports(exam.folder, feedback=False)
    assert not feedback_files(exam)
    text = pdf_text(exam.folder / "results" / "report.pdf")
    # Three slip in both and three in one: (3 × 6 − 0 × 3) / √(3 × 9 × 6 × 6) = 0.577.
    for part in (
        "0.58 good",
        "6 of 12 (50%)",
        "You counted both faces. 6 of 12",
        "CO2 1, 2 12",
        "Apply 1, 2 12",
    ):
        assert part in text
    workbook = openpyxl.load_workbook(exam.folder / "results" / "report.xlsx")
    heading, first, _ = workbook["Questions"].values
    assert dict(zip(heading, first, strict=True))["discrimination"] == pytest.approx(3**-0.5)
    charts = {chart.title.tx.rich.p[0].r[0].t: chart for chart in workbook["Charts"]._charts}
    assert len(charts) == 8
    cells = charts["Commonest mistakes"].series[0].val.numRef.f.partition("!")[2].replace("$", "")
    assert [cell.value for (cell,) in workbook["Chart data"][cells]] == [6, 3]


def test_a_class_of_one_says_not_enough_data(issue, award, pdf_text):
    exam = issue("title: =1+1 <b>\nquestions: [{problem: shafts/diameter-from-power, marks: 6}]", ["1"])
    write_reports(award(exam, [[0]]).folder, feedback=False)
    workbook = openpyxl.load_workbook(exam.folder / "results" / "report.xlsx")
    cells = [cell for sheet in workbook for row in sheet for cell in row if cell.value is not None]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    for text in (pdf_text(exam.folder / "results" / "report.pdf"), " ".join(str(c.value) for c in cells)):
        assert "not enough data" in text and "=1+1 <b>" in text
        assert not re.search(r"\b(nan|NaN|None|inf)\b", text)


def test_no_report_outlives_its_marks(own_exam, award, cancel, hand_in, pdf_text):
    exam = award(own_exam(TWO, 3), [[4, 5], [6, 7], [1, None]])
    assert write_reports(exam.folder, Workers(1)).printed == 3
    assert withdraw_stale(exam.folder) == 0

    # R02 gains a mark, and R03 turns out to have been absent.
    decide(exam, [Decision("R02", "1", 7, version=3), Decision("R03", "1", None, version=5)])
    assert withdraw_stale(exam.folder) == 4
    assert list(feedback_files(exam)) == ["R01"] and not list(exam.folder.glob("results/report.*"))
    assert write_reports(exam.folder, Workers(1)).printed == 1
    assert "Total: 14 out of 20" in pdf_text(feedback_files(exam)["R02"])

    hand_in(exam, {"R01": {"1.V": "7"}})
    withdraw_stale(exam.folder)
    assert list(feedback_files(exam)) == ["R02"]

    cancel(exam, "2")
    write_reports(exam.folder, feedback=False)
    assert not feedback_files(exam)


def test_a_report_that_nothing_vouches_for_is_withdrawn(own_exam, award):
    exam = award(own_exam(TWO, 1), [[4, 5]])
    (folder := exam.folder / "results" / "feedback").mkdir(parents=True)
    for name in ("R01.pdf", "notes.pdf", "../.reports.json"):
        (folder / name).write_bytes(b"old")
    assert withdraw_stale(exam.folder) == 1
    assert list(feedback_files(exam)) == ["notes"]


def test_a_chart_is_one_svg_whatever_its_labels():
    labels = ["$\\nope{ --> <script>", "a\x00b -- ---", "ଓଡ଼ିଆ$"]
    svg = chart_svg(Chart(title="T", categories=labels, series={"n": [1, None, 0]}, value_axis="n"))
    root = ElementTree.fromstring(svg)
    assert root.tag.endswith("svg") and not any(each.tag.endswith("script") for each in root.iter())
