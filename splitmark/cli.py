"""The command line. Each command imports what it needs when it runs, so that starting up is quick."""

import io
import sys
from typing import Annotated

import typer

from splitmark.commands import (
    check,
    demo,
    export,
    generate,
    grade,
    lint,
    listing,
    new,
    practice,
    regrade,
    report,
    review,
    serve,
    show,
)
from splitmark.stopping import run_to_the_end

app = typer.Typer(
    add_completion=False, no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False
)
app.command()(demo.demo)
app.command("list")(listing.list_problems)
app.command()(show.show)
app.command()(new.new)
app.command()(lint.lint)
app.command()(generate.generate)
app.command()(grade.grade)
app.command()(review.review)
app.command()(regrade.regrade)
app.command()(report.report)
app.command()(practice.practice)
app.command()(check.check)
app.command()(export.export)
app.command()(serve.serve)


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"splitmark {version('splitmark')}")
        raise typer.Exit


@app.callback()
def splitmark(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Draws a paper for each student, prints worked keys, and grades the answers with split-up marks.

    Start with: splitmark demo
    """


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A console that lacks Greek letters should not stop a command.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    run_to_the_end(lambda: app(prog_name="splitmark"))
