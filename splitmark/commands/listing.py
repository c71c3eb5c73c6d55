"""`splitmark list`."""

from dataclasses import asdict
from enum import StrEnum
from typing import Annotated

import typer

from bank.errors import SplitmarkError
from splitmark.commands.common import AsJson, BankFolders, print_json, warn


class Kind(StrEnum):
    numeric = "numeric"
    written = "written"
    choice = "choice"


def list_problems(
    topic: Annotated[str | None, typer.Option(metavar="T", help="Only this topic.")] = None,
    kind: Annotated[Kind | None, typer.Option(help="Only this kind.")] = None,
    bank: BankFolders = None,
    as_json: AsJson = False,
) -> None:
    """List the problems in the bank."""
    from bank.listing import entry_of
    from bank.loading import load_bank

    problems = load_bank(bank or ())
    entries = []
    for problem_id in problems.ids_in(topic) if topic else problems:
        try:
            entries.append(entry_of(problem_id, problems.files[problem_id]))
        except SplitmarkError as error:
            warn(str(error))
    entries = [entry for entry in entries if kind in (None, entry.kind)]
    if as_json:
        print_json([asdict(entry) for entry in entries])
        return
    width = max((len(entry.id) for entry in entries), default=2)
    print(f"{'ID':{width}}  KIND     MARKS  TITLE")
    for entry in entries:
        print(f"{entry.id:{width}}  {entry.kind:7}  {entry.marks:5g}  {entry.title}")
