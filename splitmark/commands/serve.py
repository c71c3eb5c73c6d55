"""`splitmark serve`."""

from pathlib import Path
from typing import Annotated

import typer

from splitmark.commands.common import BankFolders


def serve(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", help="Holds your exams, and your own problems in problems/.")
    ] = Path(),
    port: Annotated[
        int | None,
        typer.Option(min=0, max=65535, metavar="N", help="0 takes a free one; 8765 if left out and free."),
    ] = None,
    host: Annotated[
        str, typer.Option(metavar="H", help="The address to listen on; 0.0.0.0 lets other machines in.")
    ] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the link.")] = False,
    practice_only: Annotated[
        bool, typer.Option("--practice-only", help="Serve practice to a classroom, and nothing of any exam.")
    ] = False,
    bank: BankFolders = None,
) -> None:
    """Open the web app: the bank, exams, grading and practice."""
    import secrets

    from splitmark.web.server import run_server
    from splitmark.web.settings import Settings

    token = None if practice_only else secrets.token_hex(24)
    settings = Settings(folder=folder, token=token, host=host, bank_folders=tuple(bank or ()))
    run_server(settings, port, open_browser=not no_browser)
