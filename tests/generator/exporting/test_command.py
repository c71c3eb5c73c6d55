import pytest

from tests.generator.exporting import samples
from tests.generator.exporting.readers import Package, moodle_questions

SHAFT = "shafts/diameter-from-power"


@pytest.mark.parametrize(("lms_format", "suffix"), [("moodle", "xml"), ("qti", "zip")])
def test_the_seed_that_it_prints_makes_the_same_file_again(run, tmp_path, lms_format, suffix):
    first, again = tmp_path / f"first.{suffix}", tmp_path / f"again.{suffix}"
    done = run("export", SHAFT, "--format", lms_format, "--variants", 3, "--out", first)
    assert (done.returncode, done.stderr) == (0, "")
    assert "Wrote 3 questions from 1 problem" in done.stdout
    assert "carried forward" in done.stdout.partition("What is lost")[2]
    seed = done.stdout.partition("The seed is ")[2].partition(".")[0]
    run("export", SHAFT, "--format", lms_format, "--variants", 3, "--out", again, "--seed", seed)
    assert first.read_bytes() == again.read_bytes()


def test_ids_and_topics_of_an_own_bank_go_out_once_each(run, tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "few.yaml").write_text(samples.FEW, encoding="utf-8")
    (tmp_path / "own" / "shaft.yaml").write_text(samples.SHAFT, encoding="utf-8")
    out = tmp_path / "quiz.qti"
    done = run("export", "own/few", "--topic", "own", "--bank", tmp_path, "--format", "qti", "--out", out)
    assert [len(group) - 1 for group in Package(out).groups] == [3, 1]
    assert "Only 3 different variants of own/few" in done.stdout
    assert "own/shaft: Least diameter" in done.stdout
    assert "ends in .zip" in done.stderr


def test_a_blueprints_choice_is_reported_as_lost(run, tmp_path):
    out = tmp_path / "quiz.xml"
    done = run("export", "--blueprint", "class-test", "--format", "moodle", "--variants", 1, "--out", out)
    assert "choice between questions" in done.stdout
    assert f"from {len(moodle_questions(out))} problems" in done.stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([], "nothing to export"),
        (["shafts/diameter-from-powr"], f"Did you mean '{SHAFT}'?"),
        ([SHAFT, "--variants", 0], "--variants"),
        ([SHAFT, "--out", "."], "This is a folder"),
    ],
)
def test_a_mistake_gets_a_message_and_leaves_the_old_file(run, tmp_path, arguments, message):
    (out := tmp_path / "quiz.xml").write_text("old")
    done = run("export", "--format", "moodle", "--out", out, *arguments)
    assert done.returncode != 0
    assert message in done.stderr
    assert "Traceback" not in done.stderr
    assert out.read_text() == "old"
