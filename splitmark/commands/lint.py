"""`splitmark lint`."""

from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from bank.errors import SplitmarkError
from splitmark.commands.common import AsJson, BankFolders, Jobs, counted, print_json, progress_bars, warn


def lint(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[PATH]...", help="Files or folders. With none, the shipped bank is checked."),
    ] = None,
    bank: BankFolders = None,
    jobs: Jobs = None,
    as_json: AsJson = False,
) -> None:
    """Check problems and blueprints. Only an error, not a warning, makes the exit status 1."""
    from bank.loading import SHIPPED, misnamed_files, problem_files
    from generator.parallel import Workers
    from generator.proofreading import lint_file

    files: list[tuple[Path, str]] = []
    for path in paths or bank or [SHIPPED]:
        for stray in misnamed_files(path):
            warn(f"{stray} is passed over. Save it as plain text, with the name {stray.stem}.")
        found = problem_files(path) if path.is_dir() else {path.stem: path}
        if not found or not path.exists():
            raise SplitmarkError("There is no YAML file here.", str(path))
        files += [(file, problem_id) for problem_id, file in found.items()]
    findings = []
    with progress_bars() as stages:
        progress, lint_one = stages("Checking"), partial(lint_file, bank_folders=tuple(bank or ()))
        for done, more in enumerate(Workers(jobs).run(lint_one, files, len(files), worthwhile=80), 1):
            findings += more
            progress(done, len(files))
    errors = sum(finding.severity == "error" for finding in findings)
    if as_json:
        print_json([asdict(finding) for finding in findings])
    else:
        for finding in findings:
            typer.echo(finding, err=finding.severity == "error")
        warnings = counted(len(findings) - errors, "warning")
        print(f"Checked {counted(len(files), 'file')}: {counted(errors, 'error')}, {warnings}.")
    raise typer.Exit(1 if errors else 0)
