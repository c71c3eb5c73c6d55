"""Options and output that commands share."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

from generator.parallel import Progress, Stages, no_stages

BankFolders = Annotated[
    list[Path] | None,
    typer.Option("--bank", metavar="FOLDER", help="A folder of your own problems. May be repeated."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, for another program.")]
Jobs = Annotated[int | None, typer.Option(min=1, metavar="N", help="How many cores to use; all if left out.")]
Scheduler = Annotated[
    str | None, typer.Option(metavar="ADDRESS", help="Do the work on this Dask cluster, not on this machine.")
]
ExamFolder = Annotated[Path, typer.Argument(metavar="DIR", help="The exam's folder.")]


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2))


def warn(message: str) -> None:
    print(f"Warning: {message}", file=sys.stderr)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@contextmanager
def progress_bars() -> Iterator[Stages]:
    """A bar for each stage of a long job. They show on a terminal only."""
    if not sys.stderr.isatty():
        yield no_stages
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn
    from rich.progress import Progress as Bars

    columns = (*Bars.get_default_columns(), MofNCompleteColumn())
    with Bars(*columns, console=Console(stderr=True), transient=True) as bars:

        def stage(name: str) -> Progress:
            task = bars.add_task(name, total=None)
            return lambda done, total: bars.update(task, completed=done, total=total)

        yield stage
