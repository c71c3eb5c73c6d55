"""Options and output that commands share."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

BankFolders = Annotated[
    list[Path] | None,
    typer.Option("--bank", metavar="FOLDER", help="A folder of your own problems. May be repeated."),
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON, for another program.")]
Jobs = Annotated[int | None, typer.Option(min=1, metavar="N", help="How many cores to use; all if left out.")]
ExamFolder = Annotated[Path, typer.Argument(metavar="DIR", help="The exam's folder.")]


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2))


def warn(message: str) -> None:
    print(f"Warning: {message}", file=sys.stderr)


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@contextmanager
def progress_bar(description: str) -> Iterator[Callable[[int, int], None]]:
    """Yields a function to call with how much is done and how much there is. It shows on a terminal only."""
    if not sys.stderr.isatty():
        yield lambda done, total: None
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(description, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
