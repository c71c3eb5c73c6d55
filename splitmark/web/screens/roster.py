"""The class list: upload one, and see how it was read."""

from flask import Blueprint, request

from bank.errors import SplitmarkError
from generator.roster import Student
from splitmark.web.exam_pages import exam_page, folder, issued_exam
from splitmark.web.pages import BOTH, Reply, attempt, go, paged
from splitmark.web.rosters import SUFFIXES, keep_roster, kept_roster
from splitmark.web.workspace import is_issued

blueprint = Blueprint("roster", __name__)


@blueprint.route("/roster", methods=BOTH)
def show() -> Reply:
    if request.method == "POST":
        with attempt():
            if not (file := request.files.get("roster")) or not file.filename:
                raise SplitmarkError("Choose the file that holds the class list.")
            keep_roster(folder(), file.read(), file.filename)
            return go(".show")
    roster = None
    with attempt():
        roster = kept_roster(folder())
    names = issued_exam().names if is_issued(folder()) else {}
    new = [student for student in roster.students if student.roll not in names] if roster else []
    return exam_page(
        "roster",
        roster=roster,
        new=len(new),
        names=names,
        students=paged([*new, *(Student(*each) for each in names.items())], 500),
        suffixes=",".join(SUFFIXES),
    )
