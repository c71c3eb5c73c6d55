"""A made-up class sits a real exam: its workbooks are filled in, and graded like anyone's."""

from collections.abc import Callable
from pathlib import Path

import templates
from bank.errors import SplitmarkError
from bank.loading import load_bank
from bank.variant import Variant
from generator.blueprint import read_blueprint
from generator.exam import Exam, open_exam
from generator.files import write_whole
from generator.issuing.generate import Order, generate
from generator.parallel import Stages
from generator.record import RECORD_NAME
from generator.roster import read_roster
from generator.sheets.writing import fill_workbook
from grader.grading.grade import grade
from grader.simulation import keyed, worked_answers

SUBMISSIONS = "submissions"
_WRITTEN, _SPARE = "1b", "3c"
_BLUEPRINT = templates.FOLDER / "demo-blueprint.yaml"


def _careful(label: str, variant: Variant) -> dict[str, str]:
    return {} if label == _SPARE else worked_answers(variant, equations=True)


def _slips(label: str, variant: Variant) -> dict[str, str]:
    first = [step.name for step in variant.problem.steps.values() if not step.guessable][:1]
    slips = dict.fromkeys(first, 1000.0 if label == "2" else 1.1)
    return {} if label in (_WRITTEN, _SPARE) else worked_answers(variant, slips=slips, equations=True)


def _terse(label: str, variant: Variant) -> dict[str, str]:
    steps, answers = variant.problem.steps, worked_answers(variant)
    return {name: f"{answers[name]} {step.unit.text}".strip() for name, step in steps.items() if step.ask}


def _unfinished(label: str, variant: Variant) -> dict[str, str]:
    answers = list(worked_answers(variant).items())
    return {} if label in (_WRITTEN, _SPARE) else dict(answers[: len(answers) * 3 // 4])


# By roll number: what the student does, and how their answers are made.
CLASS: dict[str, tuple[str, Callable[[str, Variant], dict[str, str]] | None]] = {
    "001": ("gets everything right; the derivation awaits a person", _careful),
    "002": ("slips early in each problem and works on correctly", _slips),
    "003": ("gives final answers only, to all three of question 3", _terse),
    "004": ("leaves the last steps blank", _unfinished),
    "005": ("hands in an empty workbook", lambda label, variant: {}),
    "006": ("is absent", None),
}


def run_demo(folder: Path, stages: Stages) -> Exam:
    """Running it again into the same folder changes nothing."""
    if (
        folder.is_dir()
        and any(not path.name.startswith(".") for path in folder.iterdir())
        and not _is_demo(folder)
    ):
        raise SplitmarkError("This folder holds other files. Name a new one with --out.", str(folder))
    blueprint, roster = folder / "blueprint.yaml", folder / "roster.csv"
    write_whole(blueprint, _BLUEPRINT.read_bytes())
    write_whole(
        roster, "".join(["roll,name\n", *(f"{roll},Sample Student {int(roll)}\n" for roll in CLASS)]).encode()
    )
    order = Order(
        blueprint=read_blueprint(blueprint),
        students=read_roster(roster).students,
        bank=load_bank(),
        seed="demo",
    )
    exam = generate(order, folder, stages).exam
    for roll, (_, answer) in CLASS.items():
        if answer:
            answers: dict[str, str] = {}
            for label, variant in exam.papers[roll].questions.items():
                answers |= keyed(label, answer(label, variant))
            blank = (folder / "sheets" / f"{roll}.xlsx").read_bytes()
            write_whole(folder / SUBMISSIONS / f"{roll}.xlsx", fill_workbook(blank, answers))
    grade(folder, [folder / SUBMISSIONS], stages=stages)
    return exam


def _is_demo(folder: Path) -> bool:
    """Whether the blueprint there is the demo's own, unedited, and any exam there is the demo's too."""
    blueprint = folder / "blueprint.yaml"
    if not blueprint.is_file() or blueprint.read_bytes() != _BLUEPRINT.read_bytes():
        return False
    return not (folder / RECORD_NAME).exists() or list(open_exam(folder).names) == list(CLASS)
