"""One's own problems: start or copy one, and edit it beside its preview and lint messages."""

import re
import secrets
from dataclasses import dataclass
from difflib import unified_diff
from pathlib import Path

from flask import Blueprint, flash, g, request
from markupsafe import Markup

from bank.building.figures import pictures_in
from bank.building.problem import build_problem
from bank.errors import SplitmarkError
from bank.lint.finding import Finding, error
from bank.loading import is_blueprint
from bank.yamlfile import parse_yaml, read_text
from generator.files import write_whole
from generator.proofreading import proofread
from generator.starter import problem_path, write_starter
from splitmark.web.pages import BOTH, Reply, attempt, go, page
from splitmark.web.saving import SAVING, Clash, plain_lines, save_text, version_of
from splitmark.web.screens.bank import scheme_html
from splitmark.web.site import site
from splitmark.web.workspace import inside

blueprint = Blueprint("editor", __name__)


@dataclass(frozen=True)
class Proof:
    """Each finding comes with its line, if it has one."""

    findings: list[tuple[Finding, int | None]]
    scheme: Markup | None


@blueprint.route("/bank/new", methods=BOTH)
def new() -> Reply:
    original = request.args.get("from", "")
    source = site().catalogue.bank()[original] if original else None
    if request.method == "POST":
        with attempt(), SAVING:
            problem_id = request.form.get("id", "").strip().removesuffix(".yaml")
            path = _free_path(problem_id)
            if source:
                _copy(original, path)
            else:
                write_starter(site().workspace.own_problems(), problem_id)
            return go(".edit", problem_id=problem_id)
    return page("new-problem", source=source)


def _free_path(problem_id: str) -> Path:
    own = site().workspace.own_problems()
    try:
        path = problem_path(own, problem_id)
    except SplitmarkError:
        cause = f"'{problem_id}' cannot be a name. Use letters, digits and hyphens, as in shafts/my-problem."
        raise SplitmarkError(cause) from None
    if path.exists() or path.with_suffix(".yml").exists():
        raise SplitmarkError(f"You have a problem called '{problem_id}' already. Choose another name.")
    return inside(own, path)


def _copy(original: str, path: Path) -> None:
    bank = site().catalogue.bank()
    for figure in (figure for figure in bank[original].figures if figure.file):
        picture = inside(path.parent, figure.file)
        if picture.exists() and picture.read_bytes() != figure.content:
            raise SplitmarkError(f"That topic has another picture called {figure.file}. Choose a new topic.")
        write_whole(picture, figure.content)
    write_whole(path, read_text(bank.files[original]).encode())


@blueprint.route("/bank/edit/<path:problem_id>", methods=BOTH)
def edit(problem_id: str) -> Reply:
    catalogue = site().catalogue
    listed = catalogue.listing().get(problem_id)
    if listed and listed.source == "mine":
        path = catalogue.bank().files[problem_id]
    elif request.method == "GET":
        return go(".new", **{"from": problem_id})
    else:  # Its file has gone since the page was opened, and what was typed must not go with it.
        own = site().workspace.own_problems()
        path = inside(own, problem_path(own, problem_id))
    text = plain_lines(request.form["text"] if request.method == "POST" else read_text(path))
    version, seed = request.form.get("version", version_of(text)), request.form.get("seed", "1")
    action, difference = request.form.get("action"), ""
    if action == "save":
        with attempt():
            _refuse_blueprint(text)
            save_text(path, text, version)
            flash("Saved.")
            return go(".edit", problem_id=problem_id)
    if isinstance(clash := g.get("error"), Clash):
        version, difference = version_of(clash.theirs), difference_of(clash.theirs, text)
    seed = secrets.token_hex(3) if action == "draw" else seed
    return page(
        "editor",
        problem_id=problem_id,
        text=text,
        version=version,
        seed=seed,
        difference=difference,
        proof=_proof(problem_id, path, text, seed),
    )


def difference_of(theirs: str, mine: str) -> str:
    return "\n".join(unified_diff(theirs.splitlines(), mine.splitlines(), "saved", "yours", lineterm="", n=1))


def _refuse_blueprint(text: str) -> None:
    """The bank passes over a blueprint, so the file could not be opened here again."""
    try:
        document = parse_yaml(text, "")
    except SplitmarkError:
        return  # Unfinished work may be saved.
    if is_blueprint(document):
        raise SplitmarkError("This is a blueprint, with `questions`. A problem has one `question`.")


def _proof(problem_id: str, path: Path, text: str, seed: str) -> Proof:
    findings, scheme = [], None
    try:
        problem = build_problem(problem_id, parse_yaml(text, path.name), pictures_in(path.parent))
        findings = proofread(problem)
        scheme = scheme_html(problem.draw(seed))
    except SplitmarkError as fault:
        if not any(finding.severity == "error" for finding in findings):
            findings.append(error("format", fault.cause, fault.place))
    lines = (re.search(r":(\d+)$", finding.place) for finding in findings)
    return Proof(
        [(each, int(at[1]) if at else None) for each, at in zip(findings, lines, strict=True)], scheme
    )
