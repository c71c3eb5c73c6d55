"""`splitmark generate`."""

from pathlib import Path
from typing import Annotated

import typer

from splitmark.commands.common import BankFolders, Jobs, Scheduler, counted, progress_bars, warn


def generate(
    blueprint: Annotated[
        str, typer.Argument(metavar="BLUEPRINT", help="A blueprint's file, or the name of a shipped one.")
    ],
    roster: Annotated[Path, typer.Option(metavar="FILE", help="The class list: CSV, xlsx, xls or ods.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to issue the exam into.")],
    seed: Annotated[
        str | None, typer.Option(metavar="S", help="Makes the same papers again. Random if left out.")
    ] = None,
    sets: Annotated[
        int | None, typer.Option(min=1, max=26, metavar="N", help="Issue sets A, B, ... not a paper each.")
    ] = None,
    add: Annotated[bool, typer.Option("--add", help="Add the roster to an exam already issued.")] = False,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Set aside the exam in DIR and issue a new one.")
    ] = False,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Write no papers or keys.")] = False,
    no_sheets: Annotated[bool, typer.Option("--no-sheets", help="Write no answer workbooks.")] = False,
    bank: BankFolders = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Issue an exam: a paper, a key and an answer workbook for each student."""
    from bank.loading import load_bank
    from generator.blueprint import read_blueprint
    from generator.issuing.generate import Order
    from generator.issuing.generate import generate as issue
    from generator.issuing.printing import KEYS, PAPERS, SHEETS
    from generator.parallel import Workers
    from generator.roster import read_roster

    chosen, listed = read_blueprint(blueprint), read_roster(roster)
    order = Order(
        blueprint=chosen,
        students=listed.students,
        bank=load_bank(bank or ()),
        seed=seed,
        sets=sets or 0,
        folders=[*([] if no_pdf else [PAPERS, KEYS]), *([] if no_sheets else [SHEETS])],
        add=add,
        overwrite=overwrite,
        workers=Workers(jobs, scheduler),
    )
    with progress_bars() as stages:
        issued = issue(order, out, stages)
    for warning in issued.warnings:
        warn(warning)
    if not issued.students_added and not issued.files_written:
        print(f"This exam is already issued in {out}, and nothing was changed. --overwrite starts again.")
        return
    print(f"{roster.name}: {' '.join(listed.notes)}")
    everyone, plan = len(issued.exam.papers), issued.exam.plan
    late = f" ({issued.students_added:,} added now)" if 0 < issued.students_added < everyone else ""
    print(f"Issued '{plan.title}', {plan.marks:g} marks, to {counted(everyone, 'student')}{late}, in {out}:")
    uses = {
        "papers": "to hand out",
        "sheets": "the answer workbooks, to hand out",
        "sets.csv": "who sits which set",
        **{path.name: "papers padded for double-sided printing" for path in sorted(out.glob("print*.pdf"))},
        "keys": "keep these from the students",
        "exam.sqlite": "the record, needed for grading; keep it from the students too",
    }
    for name, use in uses.items():
        if (out / name).exists():
            print(f"  {name:<14}{use}")
