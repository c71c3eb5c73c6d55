"""Generates an exam's papers, workbooks and keys, and offers them for download."""

from functools import partial
from pathlib import Path

from flask import Blueprint, g, request

from bank.errors import SplitmarkError
from generator.issuing.enrolment import MAX_SETS
from generator.issuing.generate import Order, generate
from generator.issuing.printing import FOLDERS, SETS_FILE, file_of
from generator.parallel import Stages
from generator.record import read_meta, reading
from generator.roster import Student
from splitmark.commands.common import counted
from splitmark.web.drafts import Draft, issued_blueprint
from splitmark.web.exam_pages import exam_page, folder, issued_exam, start_job
from splitmark.web.jobs import Outcome
from splitmark.web.pages import BOTH, Page, Reply, attempt, go, paged
from splitmark.web.rosters import kept_roster
from splitmark.web.saving import version_of
from splitmark.web.site import site
from splitmark.web.workspace import holds_file, is_issued

blueprint = Blueprint("papers", __name__)


@blueprint.route("/papers", methods=BOTH)
def show() -> Reply:
    if request.method == "POST":
        action = request.form.get("action", "generate")
        if action == "generate" and (g.busy or is_issued(folder())):
            return go(".show")  # a second click
        with attempt():
            order = _first_order() if action == "generate" else _later_order(add=action == "add")
            return start_job("Generating the papers", partial(_generate, order, folder()))
    return _downloads() if is_issued(folder()) else _before_issue()


def _first_order() -> Order:
    draft, bank, roster = Draft(folder()), site().catalogue.bank(), kept_roster(folder())
    if not draft.plan(bank):
        raise SplitmarkError("The exam has no questions yet. Add some under Questions.")
    if not roster:
        raise SplitmarkError("The exam has no students yet. Upload the class list under Roster.")
    if request.form.get("version") != _version(draft):
        raise SplitmarkError("The questions or the roster have just changed. Check them, and generate again.")
    sets = request.form.get("sets", "0")
    if sets not in map(str, range(MAX_SETS + 1)):
        raise SplitmarkError(f"There can be up to {MAX_SETS} sets.")
    return Order(
        blueprint=draft.blueprint(), students=roster.students, bank=bank, seed=draft.seed, sets=int(sets)
    )


def _version(draft: Draft) -> str:
    return version_of(repr((draft.text, draft.seed, kept_roster(draft.folder))))


def _later_order(add: bool) -> Order:
    """Late students, or whatever files are missing. The exam may have been issued on the command line."""
    exam, late = issued_exam(), kept_roster(folder()) if add else None
    with reading(exam.folder) as record:
        blueprint = issued_blueprint(read_meta(record, "blueprint"))
    students = late.students if late else [Student(*each) for each in exam.names.items()]
    return Order(blueprint=blueprint, students=students, bank=site().catalogue.bank(), add=add)


def _generate(order: Order, folder: Path, stages: Stages) -> Outcome:
    issued = generate(order, folder, stages)
    drawn = f"Drew papers for {counted(issued.students_added, 'student')}. " * bool(issued.students_added)
    return Outcome(f"{drawn}The files are ready.", issued.warnings)


def _before_issue() -> Page:
    draft, plan, roster, version = Draft(folder()), None, None, ""
    with attempt():
        plan, roster, version = draft.plan(site().catalogue.bank()), kept_roster(folder()), _version(draft)
    return exam_page("generate", plan=plan, roster=roster, version=version)


def _downloads() -> Page:
    exam = issued_exam()
    rows = list(exam.rows())
    wanted = {kind: {file_of(kind, row) for row in rows} for kind in FOLDERS}
    present = {name for names in wanted.values() for name in names if holds_file(exam.folder, name)}
    extras = [*(path.name for path in sorted(exam.folder.glob("print*.pdf"))), SETS_FILE]
    return exam_page(
        "papers",
        students=paged(rows, 100),
        file_of=file_of,
        present=present,
        counts={kind: len(names & present) for kind, names in wanted.items()},
        missing=sum(len(names - present) for names in wanted.values()),
        extras=[name for name in extras if holds_file(exam.folder, name)],
    )
