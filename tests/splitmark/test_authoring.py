"""`list`, `show`, `lint` and `new`, through the real command line."""

import json
import math
import re
import shlex
from pathlib import Path

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from bank.loading import SHIPPED
from generator.blueprint.reading import shipped_blueprints
from generator.starter import blueprint_schema, problem_schema
from tests.bank.samples import SHAFT, changed

GUIDE = (Path(__file__).parents[2] / "docs/writing-a-problem.md").read_text(encoding="utf-8")


@pytest.fixture
def own(tmp_path):
    """A folder with a sound problem, one with a warning, a broken one and a blueprint."""
    (tmp_path / "mine").mkdir()
    texts = {
        "sound": SHAFT,
        "warned": changed(SHAFT, "level: apply\n", ""),
        "broken": changed(SHAFT, "T*omega", "T*omga"),
        "quiz": "title: T\nquestions: [{problem: mine/sound}]",
    }
    for name, text in texts.items():
        (tmp_path / f"mine/{name}.yaml").write_text(text)
    return tmp_path


def test_list_shows_every_shipped_problem(run):
    done = run("list")
    ids = [path.relative_to(SHIPPED).with_suffix("").as_posix() for path in SHIPPED.rglob("*.yaml")]
    assert (done.returncode, done.stderr) == (0, "")
    assert sorted(line.split()[0] for line in done.stdout.splitlines()[1:]) == sorted(ids)


def test_list_warns_of_a_broken_file_and_passes_over_a_blueprint(run, own):
    done = run("list", "--bank", own, "--topic", "mine", "--kind", "numeric", "--json")
    listed = [(entry["id"], entry["marks"]) for entry in json.loads(done.stdout)]
    assert (done.returncode, listed) == (0, [("mine/sound", 6), ("mine/warned", 6)])
    assert "broken.yaml:12" in done.stderr


def test_show_gives_the_same_variant_as_text_and_as_json(run, own):
    data = json.loads(run("show", "mine/sound", "--bank", own, "--seed", 5, "--json").stdout)
    assert data["steps"]["P"] == pytest.approx(data["given"]["T"] * data["given"]["N"] * math.pi / 30_000)
    text = run("show", own / "mine/sound.yaml", "--seed", 5).stdout
    assert data["question"] in text and "P = T ω = " in text


@pytest.mark.parametrize(
    ("command", "words"),
    [
        ("list --topic gear", "Did you mean 'gears'"),
        ("list --bank absent", "no such folder"),
        ("show shafts/diameter-from-powr", "Did you mean 'shafts/diameter-from-power'"),
        ("show mine/broken.yaml", "Did you mean 'omega'"),
        ("lint absent.yaml", "no YAML file"),
        ("new ../x", "cannot be an id"),
        ("new mine/sound", "exists already"),
    ],
)
def test_a_mistake_gets_one_line_and_changes_nothing(run, own, command, words):
    done = run(*command.split(), cwd=own)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (1, "", 1)
    assert done.stderr.startswith("Error: ") and words in done.stderr
    assert (own / "mine/sound.yaml").read_text() == SHAFT and len(list(own.iterdir())) == 1


def test_there_is_a_limit_on_sets(run, own):
    done = run("generate", "class-test", "--roster", "r.csv", "--out", "e", "--sets", 27, cwd=own)
    assert done.returncode and "26" in done.stderr


def test_lint_fails_on_an_error_but_not_on_a_warning(run, own):
    done = run("lint", "--bank", own)
    assert done.returncode == 1
    assert re.fullmatch(r".*broken\.yaml:12: error: .* \[format\]\n", done.stderr)
    assert done.stdout.endswith("[no-level]\nChecked 4 files: 1 error, 1 warning.\n")
    done = run("lint", own / "mine/warned.yaml", "--json")
    assert (done.returncode, [found["code"] for found in json.loads(done.stdout)]) == (0, ["no-level"])


def test_starters_are_clean_and_point_to_their_schemas(run, tmp_path):
    assert run("new", "a/b/first", cwd=tmp_path).returncode == 0
    assert run("new", "quiz", "--blueprint", cwd=tmp_path).returncode == 0
    assert run("lint", tmp_path).stdout == "Checked 2 files: 0 errors, 0 warnings.\n"
    for path in tmp_path.rglob("*.yaml"):
        schema = json.loads((path.parent / re.search(r"\$schema=(\S+)", path.read_text())[1]).read_text())
        Draft7Validator.check_schema(schema)
        data = YAML(typ="safe").load(path)
        assert Draft7Validator(schema).is_valid(data)
        assert not Draft7Validator(schema).is_valid({**data, "titel": "T"})


@pytest.mark.parametrize(
    ("schema", "paths"),
    [
        (problem_schema, sorted(SHIPPED.rglob("*.yaml"))[::4]),
        (blueprint_schema, shipped_blueprints().values()),
    ],
)
def test_an_editor_accepts_shipped_files_and_can_describe_every_key(schema, paths):
    rules = json.loads(schema())
    for path in paths:
        Draft7Validator(rules).validate(YAML(typ="safe", pure=True).load(path))
    for model in (rules, *rules["$defs"].values()):
        assert all("description" in key for key in model["properties"].values())


def test_an_editor_accepts_a_bare_one():
    assert Draft7Validator(json.loads(blueprint_schema())).is_valid(
        {"title": "T", "numbering": 1, "format": 1}
    )


def test_every_step_of_the_guide_works(run, tmp_path, pdf_text):
    def blocks(language):
        return re.findall(rf"```{language}\n(.*?)```", GUIDE, re.DOTALL)

    def step(command, status=0):
        done = run(*shlex.split(command)[1:], cwd=tmp_path)
        assert done.returncode == status, done.stderr
        return done.stdout + done.stderr

    (new, lint, show, new_blueprint, generate), (text,), (clean, caught) = map(blocks, ("sh", "yaml", "text"))
    heater, quiz = tmp_path / "my-problems/electrical/heater.yaml", tmp_path / "my-problems/quiz.yaml"
    step(new)
    heater.write_text(changed(text, "V*I", "V/I"))
    assert caught.strip() in step(lint, status=1)
    heater.write_text(text)
    assert step(lint) == clean
    step(show)
    assert "kWh" in pdf_text(tmp_path / "proof.pdf")
    step(new_blueprint)
    quiz.write_text(changed(quiz.read_text(), "shafts/diameter-from-power", "electrical/heater"))
    (tmp_path / "class.csv").write_text("roll,name\n01,Sample Student 01\n")
    step(generate)
    assert "A heater of resistance" in pdf_text(tmp_path / "exam/papers/01.pdf")


def test_a_newcomers_slips_each_get_a_remedy(run, tmp_path):
    tank = (
        "level: Analyze\ngiven: {h: {from: 1, to: 4, unit: m}}\nquestion: Oil is {{ h }} deep.\n"
        "steps: {v: {formula: sqrt(2*g*h), unit: m/s}}\n"
    )
    slips = {
        "For gravity write `g`": changed(tank, "2*g", "2*9.81"),
        "goes under `given`": changed(tank, "sqrt(2*g*h), unit: m/s", "1000*g*h, unit: kPa"),
        "give it as `unit`": changed(tank, ", unit: m/s", ""),
        "save it as PNG": tank + "figure: tank.jpg",
        "Put it beside the problem's file": tank + "figure: tank.png",
    }
    for number, text in enumerate(slips.values()):
        (tmp_path / f"slip{number}.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "tank.yaml").write_text(tank, encoding="utf-8")
    (tmp_path / "notepad.yaml.txt").write_text(tank, encoding="utf-8")
    (tmp_path / "quiz.yaml").write_text("title: T\nquestions: [{problem: tank}]", encoding="utf-8")
    said = run("lint", ".", cwd=tmp_path).stderr
    for number, remedy in enumerate(slips):
        assert re.search(rf"slip{number}\.yaml.*{re.escape(remedy)}", said)
    assert "with the name notepad.yaml." in said
    assert "| analyse |" in run("show", "tank.yaml", cwd=tmp_path).stdout
    assert "name its folder with --bank" in run("show", "tank", cwd=tmp_path).stderr
    assert "This is an exam's blueprint" in run("show", "quiz.yaml", cwd=tmp_path).stderr
