"""`splitmark demo`."""

from pathlib import Path
from typing import Annotated

import typer

from splitmark.commands.common import progress_bars

_TO_OPEN = {
    "papers/002.pdf": "one student's paper",
    "keys/002.pdf": "its worked key, with the split-up",
    "submissions/002.xlsx": "the workbook that student handed in",
    "results/marks.xlsx": "the totals, and every box with its verdict and reason",
    "blueprint.yaml": "the exam's description; copy it and roster.csv to begin your own",
}


def demo(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")] = Path(
        "splitmark-demo"
    ),
) -> None:
    """Issue an exam to a made-up class, fill in their workbooks and grade them."""
    from grader.grading.scripts import read_scripts
    from splitmark.demo import CLASS, run_demo

    with progress_bars() as stages:
        exam = run_demo(out, stages)
    print(f"A made-up class sat '{exam.plan.title}', for {exam.plan.marks:g} marks.\n")
    for script in read_scripts(exam):
        print(f"  {script.roll}  {'' if script.absent else f'{script.total:g}':>4}  {CLASS[script.roll][0]}")
    print("\nOpen these:")
    width = max(len(str(out / name)) for name in _TO_OPEN)
    for name, what in _TO_OPEN.items():
        print(f"  {out / name!s:<{width}}  {what}")
