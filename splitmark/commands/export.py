"""`splitmark export`."""

import secrets
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from splitmark.commands.common import BankFolders, counted, progress_bars, warn


class Format(StrEnum):
    moodle = "moodle"
    qti = "qti"


_IMPORTERS = {Format.moodle: ("Moodle", ".xml"), Format.qti: ("Canvas", ".zip")}


def export(
    lms_format: Annotated[
        Format, typer.Option("--format", case_sensitive=False, help="Moodle XML, or QTI 1.2 for Canvas.")
    ],
    out: Annotated[Path, typer.Option(metavar="FILE", help="The .xml (moodle) or .zip (qti) to write.")],
    ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="Problems, by id or by file.")
    ] = None,
    topic: Annotated[
        list[str] | None, typer.Option(metavar="T", help="Every problem of a topic. May be repeated.")
    ] = None,
    blueprint: Annotated[
        str | None, typer.Option(metavar="B", help="The questions of a blueprint, with its marks.")
    ] = None,
    variants: Annotated[
        int, typer.Option(min=1, max=1000, metavar="N", help="How many variants of each problem.")
    ] = 10,
    seed: Annotated[
        str | None, typer.Option(metavar="S", help="Makes the same file again. Random if left out.")
    ] = None,
    bank: BankFolders = None,
) -> None:
    """Write problems as a file for Moodle or Canvas to import."""
    from bank.loading import load_bank
    from generator.blueprint import read_blueprint
    from generator.exporting.export import export as write
    from generator.exporting.selection import select
    from grader.marking.closeness import band_of

    seed = secrets.token_hex(8) if seed is None else seed
    chosen = read_blueprint(blueprint) if blueprint else None
    selection = select(load_bank(bank or ()), ids or (), topic or (), chosen, seed)
    with progress_bars() as stages:
        done = write(selection, lms_format, out, count=variants, seed=seed, band_of=band_of, stages=stages)

    lms, suffix = _IMPORTERS[lms_format]
    if out.suffix.lower() != suffix:
        warn(f"{lms} expects a name that ends in {suffix}. Rename {out.name} before you import it.")
    questions, problems = sum(done.variants.values()), len(done.variants)
    print(f"Wrote {counted(questions, 'question')} from {counted(problems, 'problem')} to {out}.")
    print(f"The seed is {seed}. The file holds the answers: keep both from the students.")
    fixed = sum(count == 1 < variants for count in done.variants.values())
    if fixed:
        print(f"Problems that never vary, and so give one question each: {fixed}.")
    for problem_id, count in done.variants.items():
        if 1 < count < variants:
            print(f"Only {count} different variants of {problem_id} were found.")
    print(f"What is lost in {lms}:")
    for loss in done.losses:
        print(f"  - {loss}")
    if done.cut_down:
        print("These problems ask for several values, and the box takes just this one:")
    for problem_id, label in done.cut_down.items():
        print(f"  {problem_id}: {label}")
