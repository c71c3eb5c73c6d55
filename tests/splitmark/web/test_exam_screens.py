import io
import re
import shutil
from threading import Event

import pytest

from bank.errors import SplitmarkError
from generator.blueprint import shipped_blueprints
from generator.exam import open_exam
from splitmark.web.jobs import Job, Jobs, Outcome

SHAFT, PORTER = "shafts/diameter-from-power", "governors/porter-range"


def start(user, title="Test", pattern=""):
    return user.press(user.get("/exams"), "Start the exam", {"title": title, "start": pattern})


def add(user, problem_id):
    page = user.get(f"/exams/test/questions/add?q={problem_id}")
    button = re.search(rf'value="{problem_id}" aria-label="(.*?)"', page.text)[1]
    return user.press(page, button)


def upload(user, text, exam="test"):
    file = io.BytesIO(text.encode()), "class.csv"
    return user.press(user.get(f"/exams/{exam}/roster"), "Upload", {"roster": file})


def ids_on(page):
    return re.findall(r'href="/bank/problems/([^"]+)"', page.text)


@pytest.mark.parametrize("pattern", shipped_blueprints())
def test_a_shipped_blueprint_starts_an_exam(user, words, pattern):
    stated = re.search(r"^marks: (\d+)", shipped_blueprints()[pattern].read_text(), re.MULTILINE)[1]
    page = start(user, "no: #1", pattern)
    assert page.status_code == 200 and "no: #1 Draft" in words(page) and f" {stated} marks," in words(page)


def test_titles_become_distinct_folders_inside(user, tmp_path):
    for title in ("Test", "test", "../../up", "problems", "ଯନ୍ତ୍ର", "..."):
        assert start(user, title).status_code == 200
    assert {path.name for path in tmp_path.iterdir()} == {
        "test",
        "test-2",
        "up",
        "problems-2",
        "ଯନ୍ତ୍ର",
        "roll",
    }
    assert start(user, "  ").status_code == 422


def test_picking_keeps_a_running_total_and_coverage(user, words):
    start(user)
    add(user, SHAFT)
    assert "2 questions" in words(add(user, PORTER))
    page = user.press(user.get("/exams/test/questions"), "Save the marks", {"marks-0": "7½", "marks-1": "12"})
    assert re.search(r"19.5 marks, 2 questions Marks by course outcome CO\d 7.5 CO4 12 ", words(page))
    refused = user.press(page, "Save the marks", {"marks-0": "lots"})
    assert refused.status_code == 422 and 'value="lots"' in refused.text
    refused = user.press(page, "Save the heading", {"answer": "1", "course": "ME-4"})
    assert "must carry equal marks" in words(refused) and 'value="ME-4"' in refused.text
    moved = user.press(page, "Move up question 2")
    assert ids_on(moved) == [PORTER, SHAFT]
    assert user.press(page, "Remove question 1").status_code == 409  # from the page as it was before
    assert ids_on(user.press(moved, "Remove question 1")) == [SHAFT]


def test_a_blueprint_with_a_mistake_is_kept_on_the_page_and_not_saved(user, tmp_path, words):
    start(user)
    text = "title: Test\nquestions:\n  - problem: shafts/diameter-from-powr\n"
    reply = user.press(user.get("/exams/test/blueprint"), "Save", {"text": text})
    assert "blueprint.yaml:3: There is no problem" in words(reply) and text in reply.text
    assert "powr" not in (tmp_path / "test/blueprint.yaml").read_text()


def test_a_bad_roster_leaves_the_last_in_place(user, words):
    start(user)
    assert "Row 3 was skipped" in words(upload(user, "Roll,Name\n01,Sample A\nTotal: 1,\n"))
    page = upload(user, "Roll,Name\n07,Sample B\n07,Sample C\n")
    assert page.status_code == 422 and "class.csv, cell A3" in words(page) and "Sample A" in words(page)


def test_the_picks_that_were_shown_are_issued_once(user, tmp_path, words):
    page = start(user, pattern="class-test")
    upload(user, "Roll\n01\n02\n")
    stale = user.get("/exams/test/papers")
    shown = ids_on(user.press(page, "Pick other problems"))
    assert "just changed" in words(user.press(stale, "Generate"))
    form = user.get("/exams/test/papers")
    user.press(form, "Generate", {"sets": "1"}, wait=False)
    assert "Drew papers for 2 students" in words(user.press(form, "Generate"))
    exam = open_exam(tmp_path / "test")
    assert [place.problems[0] for place in exam.plan.places.values()] == shown
    assert [path.name for path in (tmp_path / "test/papers").iterdir()] == ["set-A.pdf"]
    assert "questions are fixed" in words(user.press(page, "Save the heading"))


def test_an_exam_from_the_command_line_takes_late_students_and_remakes_files(user, issue, tmp_path, words):
    exam = issue(f"title: Old\nquestions: [{{problem: {SHAFT}}}]", rolls=["01"], out=tmp_path / "old")
    before = exam.papers["01"].questions["1"].given
    assert "lacks 3 files" in words(page := user.get("/exams/old", follow_redirects=True))
    assert "lacks" not in words(user.press(page, "Make what is missing"))
    user.press(upload(user, "Roll\n01\n02\n", "old"), "Issue papers to 1 late student")
    assert open_exam(exam.folder).papers["01"].questions["1"].given == before
    key = user.get("/exams/old/files/keys/02.pdf")
    assert key.data.startswith(b"%PDF") and "key-02.pdf" in key.headers["Content-Disposition"]


def test_the_folder_may_itself_be_an_exam(make_app, sign_in, demo_exam):
    assert sign_in(make_app(folder=demo_exam)).get("/exams/demo/results").status_code == 200


def test_a_damaged_exam_does_not_hide_the_rest(user, demo_exam, tmp_path, words):
    shutil.copytree(demo_exam, tmp_path / "bad").joinpath("exam.sqlite").write_bytes(b"junk" * 100)
    assert "cannot be opened" in words(page := user.get("/exams")) and "/exams/demo" in page.text
    assert "damaged" in words(user.get("/exams/bad/results"))


def test_a_job_shows_its_progress_and_then_its_error(app, user, demo_exam, words):
    begun, release = Event(), Event()

    def work(stages):
        stages("Printing")(2, 5)
        begun.set()
        release.wait(60)
        raise SplitmarkError("The disk is full.", str(demo_exam / "print.pdf"))

    app.extensions["splitmark"].jobs.start(demo_exam, Job("papers", "Generating", {}), work)
    assert begun.wait(60)
    assert user.get("/exams/demo/progress").json == {
        "running": True,
        "stage": "Printing",
        "done": 2,
        "total": 5,
    }
    assert 'value="2" max="5"' in user.get("/exams/demo/papers").text
    assert user.get("/exams/demo/files/papers.zip").status_code == 409
    release.set()
    user.wait()
    assert " demo/print.pdf: The disk is full." in words(user.get("/exams/demo/papers"))


def test_jobs_run_in_turn_once_each_and_outlive_a_fault(tmp_path):
    jobs, release, ran = Jobs(), Event(), []

    def first(stages):
        release.wait(60)
        ran.append("first")
        raise RuntimeError

    for _ in range(3):
        jobs.start(tmp_path, Job("a", "First", {}), first)
    jobs.start(tmp_path, last := Job("b", "Second", {}), lambda stages: ran.append("second") or Outcome())
    release.set()
    assert last.ended.wait(60) and ran == ["first", "second"]
    assert "fault in Splitmark" in jobs.latest(tmp_path, "a").error


def test_stopping_ends_the_running_job_at_its_next_step_and_skips_the_rest(tmp_path):
    jobs, begun, ran = Jobs(), Event(), []

    def endless(stages):
        progress = stages("Printing")
        begun.set()
        while not Event().wait(0.01):
            progress(1, 2)

    jobs.start(tmp_path, Job("a", "First", {}), endless)
    jobs.start(tmp_path, Job("b", "Second", {}), ran.append)
    assert begun.wait(60)
    jobs.stop()
    assert (jobs.running(tmp_path), ran) == (None, [])
