"""`splitmark new`."""

from pathlib import Path
from typing import Annotated

import typer


def new(
    problem_id: Annotated[str, typer.Argument(metavar="ID", help="Such as shafts/my-problem.")],
    bank: Annotated[Path, typer.Option(metavar="FOLDER", help="Your folder of problems.")] = Path(),
    blueprint: Annotated[
        bool, typer.Option("--blueprint", help="Start an exam's blueprint instead.")
    ] = False,
) -> None:
    """Write a commented starter problem, or blueprint, for you to change."""
    from generator.starter import write_starter

    path = write_starter(bank, problem_id.removesuffix(".yaml"), blueprint)
    file = _quoted(path)
    if blueprint:
        file += f" --bank {_quoted(bank)}"
    then = f"generate {file} --roster class.csv --out exam" if blueprint else f"show {file} --pdf proof.pdf"
    print(f"Wrote {path}. Edit it, then run:\n  splitmark lint {file}\n  splitmark {then}")


def _quoted(path: Path) -> str:
    return f'"{path}"' if " " in str(path) else str(path)
