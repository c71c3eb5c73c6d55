import json
import re
import subprocess

import pytest

from bank.loading import load_bank
from generator.parallel import Workers
from grader.marking import mark
from grader.practice import new_exercise
from grader.practice.ranges import range_text
from grader.practice.writing import write_self_checks

CODE = r"\b\w{4}-\w{4}-\w{4}\b"


def test_practice_writes_a_worksheet_a_key_in_layers_and_a_page(run, own_folder, tmp_path, pdf_text):
    done = run("practice", "own/fixed", "own/option", "own/essay", "--bank", own_folder, "--out", tmp_path)
    assert done.returncode == 0, done.stderr
    worksheet = pdf_text(tmp_path / "worksheet.pdf")
    codes = re.findall(CODE, worksheet)
    assert len(codes) == 3 and "75.02" not in worksheet
    assert re.findall(CODE, (tmp_path / "practice.html").read_text(encoding="utf-8"))[:3] == codes

    finals, ranges, working = pdf_text(tmp_path / "key.pdf").split("\f")
    assert "75.02 mm" in finals and "(A) its speed" in finals
    assert not any(early in finals for early in ("torque", "cheap"))
    # One per cent either side of 3978.87, rounded inwards.
    assert "3940 to 4018 N·m Equ 0.5 + Ans 1" in ranges
    assert "Got about 994.7 N·m? That is only the excess." in ranges
    assert "Merits, any 2 of: cheap 1.5" in ranges
    assert "3979" not in ranges and "3979" in working

    told = json.loads(run("check", codes[0].lower(), "--bank", own_folder, "--json").stdout)
    assert (told["id"], told["changed"], told["given"]["N"]) == ("own/fixed", False, 240)


def test_all_that_the_key_prints_as_accepted_is_accepted():
    def typed(text):
        return text.replace("\xa0", " ")

    bank, tried = load_bank(), 0
    for problem_id in list(bank)[::5]:
        variant = new_exercise(bank[problem_id], 1).variant
        for step in variant.problem.steps.values():
            accepted, note = range_text(variant, step)
            others = [each for each in note.removeprefix("or ").split(", ") if re.search(r"\d", each)]
            for text in [accepted] if step.choices else [*accepted.split(" to "), *others]:
                tried += 1
                assert mark(variant, {step.name: typed(text)}).items[step.name].verdict == "right", problem_id
    assert tried > 100


def test_check_takes_flags(run, own_folder):
    flags = ["--answer", "T=3.979 kN.m", "--answer", "T_max=994.7", "--answer", "d=43.87"]
    done = run("check", "own/fixed", "--bank", own_folder, *flags, "--equation", "T=P = 2πNT/60")
    for expected in (
        "The equation is right.",
        "only the excess",
        "follows from your own",
        "Total: 5.5 of 7.",
    ):
        assert expected in done.stdout
    assert "4974" not in done.stdout and "75.0" not in done.stdout
    done = run("check", "own/fixed", "--bank", own_folder, *flags, "--show", "T_max", "--hint", "T", "--json")
    told = json.loads(done.stdout)
    assert (told["first_slip"], told["boxes"]["d"]["verdict"]) == ("T_max", "carried")
    assert "4974" in told["working"]["T_max"] and "angular speed" in told["hints"]["T"]


def test_check_reads_piped_lines_to_their_end(run, own_folder):
    done = run("check", "own/fixed", "--bank", own_folder, input="3979\n994.7\n")
    assert done.returncode == 0 and "Your first slip: Peak torque" in done.stdout
    done = run("check", "own/option", "--bank", own_folder, stdin=subprocess.DEVNULL)
    assert done.returncode == 0 and "Total: 0 of 2." in done.stdout


def test_check_marks_options_and_gives_a_checklist(run, own_folder):
    assert "Total: 2 of 2." in run("check", "own/option", "--bank", own_folder, "--answer", "a").stdout
    assert "[ ] quiet (1.5)" in run("check", "own/essay", "--bank", own_folder, "--answer", "cheap").stdout


def test_check_warns_that_a_problem_has_changed(run, bank, edited):
    code = new_exercise(bank["own/shaft"], 1).code
    done = run("check", *code.split("-"), "--bank", edited("1.25*T", "1.5*T"), "--json")
    assert "has changed" in done.stderr and json.loads(done.stdout)["changed"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["check", "2222-2222-2223"], "is not a practice code"),
        (["check", "own/fixed", "--answer", "75"], "names no step"),
        (["check", "own/fixed", "--answer", "Tmax=1"], "Did you mean 'T_max'"),
        (["practice", "--topic", "owl", "--out", "unused"], "Did you mean 'own'"),
        (["practice", "own/fixed", "--exam", "x", "--out", "unused"], "come from its record"),
    ],
)
def test_a_users_mistake_gets_one_message(run, own_folder, arguments, message):
    done = run(*arguments, "--bank", own_folder)
    assert done.returncode == 1 and message in done.stderr and "Traceback" not in done.stderr


@pytest.fixture
def exam_of(issue, own_folder):
    def exam_of(**order):
        problems = {"shaft": (own_folder / "own" / "shaft.yaml").read_text(encoding="utf-8")}
        return issue("title: Test\nquestions: [{problem: shaft, marks: 14}]", problems=problems, **order)

    return exam_of


def test_an_exams_self_check_keys_come_from_its_record(run, exam_of, tmp_path, pdf_text, open_page):
    exam, out = exam_of(), tmp_path / "out"
    (tmp_path / "problems" / "shaft.yaml").unlink()
    assert run("practice", "--exam", exam.folder, "--out", out).returncode == 0
    by_hand = {120: "94.52", 180: "82.57", 240: "75.02", 300: "69.64", 360: "65.53"}
    for roll, paper in exam.papers.items():
        diameter, text = by_hand[paper.questions["1"].given["N"]], pdf_text(out / f"{roll}-self-check.pdf")
        assert (
            f"{diameter} mm" in text.split("\f")[0] and f"Roll {roll}" in text and not re.search(CODE, text)
        )
    page = open_page((out / f"{roll}-self-check.html").read_bytes())
    page.get_by_label("Least diameter").fill(diameter)
    page.keyboard.press("Enter")
    assert page.locator(".total").inner_text() == "Marks: 14 of 14"


def test_a_set_gets_one_key_with_no_students_name(exam_of, tmp_path, pdf_text):
    write_self_checks(exam_of(sets=2), tmp_path / "out", Workers(1), lambda done, total: None)
    keys = sorted((tmp_path / "out").glob("*.pdf"))
    assert [key.name for key in keys] == ["set-A-self-check.pdf", "set-B-self-check.pdf"]
    assert "Sample Student" not in pdf_text(keys[0])


def test_check_states_g_only_where_the_working_needs_it(run):
    assert "g = 9.81" in run("check", "governors/porter-range", input="").stdout
    assert "9.81" not in run("check", "shafts/diameter-from-power", input="").stdout
