"""Takes in the answers that came back, and shows what was read, refused or is missing."""

import json
import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from flask import Blueprint, request
from werkzeug.datastructures import FileStorage

from bank.errors import SplitmarkError
from generator.files import replacing, write_whole
from generator.parallel import Stages
from generator.roster import file_stems
from grader.grading.grade import grade
from grader.grading.scripts import read_scripts
from grader.submissions import Notice
from splitmark.commands.common import counted
from splitmark.web.exam_pages import exam_page, issued_exam, start_job
from splitmark.web.jobs import Outcome
from splitmark.web.pages import BOTH, Reply, attempt, paged
from splitmark.web.saving import SAVING
from splitmark.web.workspace import holds_file, inside

UPLOADS = "uploads"
_ACCOUNT = ".graded.json"

blueprint = Blueprint("submissions", __name__)


@dataclass(frozen=True)
class Upload:
    """`read` is None if its grading never finished."""

    number: int
    read: int | None
    notices: Sequence[Notice]


@blueprint.route("/submissions", methods=BOTH)
def show() -> Reply:
    exam = issued_exam()
    if request.method == "POST":
        with attempt():
            lot = _lots(exam.folder).get(request.form.get("upload", 0, type=int)) or _keep(exam.folder)
            return start_job("Grading", partial(_grade, exam.folder, lot), {"upload": lot.name})
    scripts = list(read_scripts(exam))
    return exam_page(
        "submissions",
        uploads=[_account(*each) for each in sorted(_lots(exam.folder).items(), reverse=True)],
        present=paged([script for script in scripts if not script.absent], 500),
        missing=[script for script in scripts if script.absent],
        provisional=sum(script.status == "provisional" for script in scripts),
    )


def _lots(folder: Path) -> dict[int, Path]:
    found = inside(folder, UPLOADS).glob("[0-9]*")
    return {int(path.name): path for path in found if path.name.isdecimal() and not path.is_symlink()}


def _keep(folder: Path) -> Path:
    """Every file that is sent is kept, in a numbered folder for each lot."""
    sent = request.files.getlist("files")
    times = request.form.get("modified", "").split()
    if not any(file.filename for file in sent):
        raise SplitmarkError("Choose the answer workbooks, a class table, or a zip of them.")
    with SAVING:
        lot = inside(folder, UPLOADS) / str(max(_lots(folder), default=0) + 1)
        lot.mkdir(parents=True)
    taken: list[str] = []
    for index, file in enumerate(sent):
        if name := _safe_name(file, taken):
            with replacing(lot / name) as partial_file:
                file.save(partial_file)
            # Of two workbooks from one student the later stands, so each keeps its own time.
            with suppress(ValueError, IndexError, OverflowError, OSError):
                if 0 <= (seconds := int(times[index]) / 1000) < 2**32:
                    os.utime(lot / name, (seconds, seconds))
    return lot


def _safe_name(file: FileStorage, taken: list[str]) -> str:
    """Empty for the litter of a system or a spreadsheet."""
    path = PurePosixPath((file.filename or "").replace("\\", "/"))
    if not path.name or path.name.startswith((".", "~$")):
        return ""
    suffix = path.suffix if re.fullmatch(r"\.[A-Za-z0-9]{1,5}", path.suffix) else ""
    stem = path.name.removesuffix(suffix)
    taken.append(file_stems([stem], taken)[stem])
    return taken[-1] + suffix


def _grade(folder: Path, lot: Path, stages: Stages) -> Outcome:
    files = [path for path in sorted(lot.glob("[!.]*")) if holds_file(lot, path)]
    graded = grade(folder, files, stages=stages)
    account = {"read": graded.read, "notices": [asdict(notice) for notice in graded.notices]}
    write_whole(lot / _ACCOUNT, json.dumps(account).encode())
    if not graded.read:
        raise SplitmarkError("No student's answers were found in what was sent, so no marks have changed.")
    return Outcome(f"Read the answers of {counted(graded.read, 'student')}.")


def _account(number: int, lot: Path) -> Upload:
    try:
        account = json.loads(inside(lot, _ACCOUNT).read_bytes())
        return Upload(number, account["read"], [Notice(**notice) for notice in account["notices"]])
    except (OSError, ValueError, LookupError, TypeError):
        return Upload(number, None, [])
