"""The real server in real Chromium."""

import csv
import io
import zipfile
from pathlib import Path

import pytest
from playwright.sync_api import expect

from generator.exam import open_exam
from generator.sheets.writing import fill_workbook
from grader.simulation import keyed, worked_answers

expect.set_options(timeout=90_000)

_DROP = """(zone, text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "class.csv"));
    zone.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
}"""


@pytest.fixture
def visit(browser):
    """Opens a link. No page may have a script error, break its policy or fetch from elsewhere."""
    contexts, faults = [], []

    def visit(link, **options):
        contexts.append(browser.new_context(**options))
        page, origin = contexts[-1].new_page(), link.partition("/?")[0]
        page.set_default_timeout(90_000)
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        page.on("request", lambda asked: asked.url.startswith((origin, "data:")) or faults.append(asked.url))
        page.goto(link)
        return page

    yield visit
    for context in contexts:
        context.close()
    assert faults == []


def click(page, name):
    page.get_by_role("link", name=name, exact=True).or_(
        page.get_by_role("button", name=name, exact=True)
    ).click()


def download(page, name):
    with page.expect_download() as started:
        click(page, name)
    return Path(started.value.path()).read_bytes()


def sent(name, content):
    return {"name": name, "mimeType": "application/octet-stream", "buffer": content}


def test_from_an_empty_folder_to_downloaded_marks(serve, visit, tmp_path, pdf_text):
    server, link = serve(tmp_path / "exams", "--no-browser")
    page = visit(link)
    expect(page.get_by_text("No exams yet")).to_be_visible()
    assert "token" not in page.url
    page.get_by_label("Title").fill("Class test 1")
    click(page, "Start the exam")
    click(page, "Add from the bank")
    for count, problem in enumerate(["shafts/diameter-from-power", "governors/watt-height-derivation"], 1):
        page.get_by_label("Search").fill(problem)
        with page.expect_navigation():
            click(page, "Search")
        page.locator(f"button[value='{problem}']").click()
        expect(page.locator("#total")).to_contain_text(f"{count} question")
    click(page, "Done")
    page.get_by_label("Marks for question 1").fill("6")
    page.get_by_label("Marks for question 2").fill("4")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    expect(page.locator("#total")).to_have_text("10 marks, 2 questions")

    click(page, "Next: the roster")
    roster = "Roll No,Name\n" + "".join(f"ME/0{n},Sample Student {n}\n" for n in range(1, 5))
    page.wait_for_url("**/roster")
    page.locator(".drop").evaluate(_DROP, roster)
    click(page, "Upload")
    expect(page.get_by_text("roll numbers from column A ('Roll No')")).to_be_visible()
    click(page, "Next: the papers")
    page.get_by_role("button", name="Generate").dblclick()
    expect(page.get_by_text("Drew papers for 4 students.")).to_be_visible()
    papers, sheets, keys = (
        zipfile.ZipFile(io.BytesIO(download(page, f"Download the {kind}")))
        for kind in ("papers", "workbooks", "keys")
    )
    assert papers.namelist() == [f"papers/ME-0{n}.pdf" for n in range(1, 5)]
    assert "Scoring indicator" not in pdf_text(papers.read("papers/ME-01.pdf"))
    assert "Scoring indicator" in pdf_text(keys.read("keys/ME-01.pdf"))

    exam, files = open_exam(tmp_path / "exams" / "class-test-1"), [sent("holiday.jpg", b"\xff\xd8\xff\xe0")]
    for n in (1, 2):
        questions = exam.papers[f"ME/0{n}"].questions
        answers = keyed("2", worked_answers(questions["2"]))
        answers |= keyed("1", worked_answers(questions["1"], equations=True)) if n == 1 else {}
        files.append(sent(f"{n}.xlsx", fill_workbook(sheets.read(f"sheets/ME-0{n}.xlsx"), answers)))
    click(page, "Submissions")
    page.locator("[type=file]").set_input_files(files)
    click(page, "Grade")
    expect(page.get_by_text("2 read, 2 missing")).to_be_visible()
    expect(page.get_by_role("row", name="holiday.jpg")).to_contain_text("refused")

    click(page, "Next: review")
    expect(page.get_by_role("link", name="Review question 2")).to_be_focused()
    suggested = None
    page.keyboard.press("Enter")
    for roll, keystrokes in [("ME/01", "n"), ("ME/02", ["2", ".", "5", "Enter"]), ("ME/01", ["s", "Enter"])]:
        expect(page.locator("#whose")).to_contain_text(roll)
        page.wait_for_load_state()
        expect(page.get_by_label("Marks, of 4")).to_be_focused()
        suggested = float(page.locator("[data-suggested]").get_attribute("data-suggested"))
        for key in keystrokes:
            page.keyboard.press(key)
    expect(page.get_by_role("heading", name="Nothing awaits review")).to_be_visible()

    click(page, "Paper marks")
    page.get_by_label("Go to roll number").fill("ME/03")
    click(page, "Open")
    expect(page.get_by_role("heading", name="Sample Student 3")).to_be_visible()
    expect(page.locator("#marks-1")).to_be_focused()
    for key in ["5", "Tab", "3", "Enter"]:
        page.keyboard.press(key)
    expect(page.get_by_text("Saved roll number ME/03: 8 of 10.")).to_be_visible()

    click(page, "Results")
    page.wait_for_load_state()
    assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)").count(True) > 2
    marks = csv.DictReader(io.StringIO(download(page, "Download as CSV").decode()))
    assert [(row["roll"], row["total"], row["status"]) for row in marks] == [
        ("ME/01", f"{6 + suggested:g}", "final"),
        ("ME/02", "2.5", "final"),
        ("ME/03", "8", "final"),
        ("ME/04", "", "absent"),
    ]
    click(page, "ME/02")
    expect(page.get_by_text("Total: 2.5 out of 10")).to_be_visible()
    server.terminate()
    assert server.wait(60) == 0


def test_the_editor_previews_as_one_types(serve, visit, tmp_path):
    page = visit(serve(tmp_path, "--no-browser")[1])
    click(page, "Bank")
    click(page, "Write a new problem")
    page.get_by_label("Name").fill("mine/power")
    click(page, "Create and edit")
    box = page.get_by_label("The problem, in YAML")
    text = box.input_value()
    page.wait_for_load_state()
    box.fill(text.replace("formula: T*omega", "formula: T*omeega"))
    expect(page.locator("#findings")).to_contain_text("omeega")
    page.locator("[data-line]").click()
    assert box.evaluate("box => box.value.slice(box.selectionStart, box.selectionEnd)").endswith("T*omeega")
    box.fill(text.replace("A shaft carries", "An axle carries"))
    expect(page.locator("#preview")).to_contain_text("An axle carries")
    assert "An axle" not in (tmp_path / "problems/mine/power.yaml").read_text()
    click(page, "Save")
    expect(page.get_by_text("Saved.")).to_be_visible()
    assert (tmp_path / "problems/mine/power.yaml").read_bytes() == text.replace(
        "A shaft c", "An axle c"
    ).encode()


_UNNAMED = """[...document.querySelectorAll("input:not([type=hidden]), select, textarea, img")]
    .filter(each => !each.labels?.length && !each.hasAttribute("aria-label") && !each.hasAttribute("alt"))
    .map(each => each.outerHTML)"""


def test_every_screen_fits_a_phone_and_names_its_controls(serve, visit, demo_exam):
    (demo_exam.parent / "draft").mkdir()
    (demo_exam.parent / "draft/blueprint.yaml").write_bytes((demo_exam / "blueprint.yaml").read_bytes())
    link = serve(demo_exam.parent, "--no-browser")[1]
    page = visit(link, viewport={"width": 360, "height": 740})
    paths = ["exams", "bank", "bank/new", "bank/problems/governors/porter-range", "practice"]
    paths += ["practice/new?problem=gyroscope/aeroplane-turn"]
    paths += [
        f"exams/draft/{each}" for each in ("questions", "questions/add", "blueprint", "roster", "papers")
    ]
    screens = "questions roster papers submissions review review/1b marks regrade results student?roll=002"
    paths += [f"exams/demo/{each}" for each in [*screens.split(), "review/3a?roll=002"]]
    for path in paths:
        assert page.goto(link.partition("?")[0] + path).status == 200, path
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        assert page.evaluate(_UNNAMED) == [], path
        assert page.locator("h1").count() == 1, path
