"""The list of exams, and the start of a new one."""

from dataclasses import dataclass
from pathlib import Path

from flask import Blueprint, request

from bank.errors import SplitmarkError
from bank.yamlfile import read_text
from generator.blueprint import read_blueprint, shipped_blueprints
from generator.exam import open_exam
from generator.files import write_whole
from generator.record import reading
from splitmark.web.drafts import Draft, changed
from splitmark.web.pages import BOTH, Reply, attempt, go, page
from splitmark.web.saving import SAVING
from splitmark.web.site import site
from splitmark.web.workspace import BLUEPRINT, is_issued

_EMPTY = "title: Exam\nquestions: []\n"

blueprint = Blueprint("exams", __name__)


@dataclass(frozen=True)
class Summary:
    """`students` is None until it is issued."""

    name: str
    title: str
    students: int | None = None
    submissions: int = 0
    fault: SplitmarkError | None = None


def _summary(name: str, folder: Path) -> Summary:
    try:
        if not is_issued(folder):
            return Summary(name, Draft(folder).title)
        exam = open_exam(folder)
        with reading(folder) as record:
            submissions = record.execute("SELECT count(*) FROM submissions").fetchone()[0]
        return Summary(name, exam.plan.title, len(exam.names), submissions)
    except SplitmarkError as fault:
        return Summary(name, name, fault=fault)


@blueprint.route("/exams", methods=BOTH)
def listing() -> Reply:
    if request.method == "POST":
        with attempt():
            folder = _start(" ".join(request.form.get("title", "").split()), request.form.get("start", ""))
            return go("exam.questions.show", name=folder.name)
    return page(
        "exams",
        exams=[_summary(*each) for each in site().workspace.exams().items()],
        starts={name: read_blueprint(path).spec for name, path in shipped_blueprints().items()},
        root=site().workspace.root,
    )


def _start(title: str, start: str) -> Path:
    shipped = shipped_blueprints()
    if not title:
        raise SplitmarkError("Give the exam a title, such as Class test 1.")
    if start and start not in shipped:
        raise SplitmarkError(f"There is no pattern called '{start}'. Choose one from the list.")
    text = changed(read_text(shipped[start]) if start else _EMPTY, lambda data: data.update({"title": title}))
    with SAVING:
        folder = site().workspace.new_exam_folder(title)
        write_whole(folder / BLUEPRINT, text.encode())
    return folder
