"""An exam's files, singly or zipped by kind. Only what Splitmark wrote is offered, and never the record."""

import re
from tempfile import TemporaryFile
from zipfile import ZipFile

from flask import Blueprint, Response, abort, g, send_file

from grader.reports.freshness import FEEDBACK, withdraw_stale
from splitmark.web.exam_pages import issued_exam
from splitmark.web.site import site
from splitmark.web.workspace import holds_file

_MARKS = re.compile(r"results/(marks\.(csv|xlsx)|boxes\.csv)")
_OTHERS = re.compile(
    r"(papers|keys|results/feedback)/[^/\\\0]+\.pdf|sheets/[^/\\\0]+\.xlsx"
    r"|print(-\d+)?\.pdf|sets\.csv|results/report\.(pdf|xlsx)"
)
_ZIPS = {
    "papers.zip": "papers/*.pdf",
    "sheets.zip": "sheets/*.xlsx",
    "keys.zip": "keys/*.pdf",
    "feedback.zip": f"{FEEDBACK}/*.pdf",
}
_NOT_THERE = (
    "There is no such file. A report is withdrawn when the marks change; make it again under Results."
)

blueprint = Blueprint("downloads", __name__)


@blueprint.get("/files/<path:file>")
def show(file: str) -> Response:
    folder = issued_exam().folder
    if _MARKS.fullmatch(file):
        site().upkeep.refresh(folder, rewrite=not (folder / file).exists())
    elif file not in _ZIPS and not _OTHERS.fullmatch(file):
        abort(404)
    elif file.startswith(("results/", "feedback")):
        withdraw_stale(folder)
    if file in _ZIPS:
        return _zipped(file)
    if not holds_file(folder, file):
        abort(404, _NOT_THERE)
    # A paper and its key share a name, and one must never be handed out for the other.
    kind, _, name = file.rpartition("/")
    prefix = {"keys": "key-", FEEDBACK: "feedback-"}.get(kind, "")
    response = send_file(folder / file, as_attachment=True, download_name=prefix + name, conditional=False)
    response.headers["Cache-Control"] = "no-store"
    return response


def _zipped(file: str) -> Response:
    folder = issued_exam().folder
    if g.busy and g.busy.screen in ("papers", "regrade", "results"):
        abort(409, f"{g.busy.title} is under way, so the zip could lack some files. Try again after it.")
    paths = [path for path in sorted(folder.glob(_ZIPS[file])) if holds_file(folder, path)]
    if not paths:
        abort(404, _NOT_THERE)
    spool = TemporaryFile()  # noqa: SIM115 (closed once it is sent)
    with ZipFile(spool, "w", strict_timestamps=False) as archive:
        for path in paths:
            archive.write(path, f"{path.parent.name}/{path.name}")
    spool.seek(0)
    response = send_file(spool, "application/zip", as_attachment=True, download_name=f"{g.name}-{file}")
    response.headers["Cache-Control"] = "no-store"
    return response
