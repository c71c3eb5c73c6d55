"""`splitmark new`."""

from pathlib import Path
from typing import Annotated

import typer


def new(
    problem_id: Annotated[str, typer.Argument(metavar="ID", help="Such as shafts/my-problem.")],
    bank: Annotated[Path, typer.Option(metavar="FOLDER", help="Your folder of problems.")] = Path(),
) -> None:
    """Write a commented starter problem for you to change."""
    from generator.starter import write_starter

    path = write_starter(bank, problem_id.removesuffix(".yaml"))
    print(
        f"Wrote {path}. Edit it, then run:\n  splitmark lint {path}\n  splitmark show {path} --pdf proof.pdf"
    )
