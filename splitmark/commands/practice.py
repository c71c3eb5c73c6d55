"""`splitmark practice`."""

import secrets
from pathlib import Path
from typing import Annotated

import typer

from bank.errors import SplitmarkError
from splitmark.commands.common import BankFolders, Jobs, counted, progress_bars, warn


def practice(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")],
    ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="The problems to practise.")
    ] = None,
    topic: Annotated[
        list[str] | None, typer.Option(metavar="T", help="Pick problems from this topic. May be repeated.")
    ] = None,
    count: Annotated[
        int | None,
        typer.Option(
            min=1, max=200, metavar="N", help="How many questions; those named, or 10, if left out."
        ),
    ] = None,
    seed: Annotated[
        str | None, typer.Option(metavar="S", help="Makes the same worksheet again. Random if left out.")
    ] = None,
    exam: Annotated[
        Path | None,
        typer.Option(metavar="DIR", help="Instead, write each student's self-check key for this exam."),
    ] = None,
    bank: BankFolders = None,
    jobs: Jobs = None,
) -> None:
    """Write a worksheet, its self-check key, and a page that checks each step on a phone."""
    if exam is None:
        _worksheet(ids or [], topic or [], count, secrets.token_hex(3) if seed is None else seed, bank, out)
    elif ids or topic or count or bank or seed is not None:
        raise SplitmarkError("An exam's keys come from its record. Give --exam with only --out and --jobs.")
    else:
        _self_checks(exam, out, jobs)


def _worksheet(
    ids: list[str], topics: list[str], count: int | None, seed: str, bank: list[Path] | None, out: Path
) -> None:
    from bank.loading import load_bank
    from grader.practice.choosing import choose_worksheet
    from grader.practice.writing import KEY, PAGE, WORKSHEET, write_practice

    sheet = choose_worksheet(load_bank(bank or ()), ids, topics, count, seed)
    _warn_of_glyphs(write_practice(sheet, out).missing_glyphs)
    questions = counted(len(sheet.questions), "question")
    if len(sheet.questions) < (count or len(ids)):
        warn(f"These problems give only {questions} without repeating one exactly.")
    print(f"Wrote {questions}, with seed {seed}, in {out}:")
    print(f"  {WORKSHEET:<15}the questions, each with its code")
    print(f"  {KEY:<15}final answers, then each step's range, then the working")
    print(f"  {PAGE:<15}checks each step, offline, on a phone too")
    for question in sheet.questions:
        print(f"{question.label:>4}. {question.code}  {question.variant.problem.id}")
    print(f"For the full marker: splitmark check {sheet.questions[0].code}")


def _self_checks(folder: Path, out: Path, jobs: int | None) -> None:
    from generator.exam import open_exam
    from generator.parallel import Workers
    from grader.practice.writing import write_self_checks

    exam = open_exam(folder)
    with progress_bars() as stages:
        written = write_self_checks(exam, out, Workers(jobs), stages("Printing"))
    _warn_of_glyphs(written.missing_glyphs)
    print(f"Wrote {counted(written.keys, 'self-check key')}, each as a PDF and a page, in {out}.")
    print("They hold the answers: hand them out only when everyone has sat the exam.")


def _warn_of_glyphs(missing: frozenset[str]) -> None:
    if missing:
        warn(
            f"No font on this machine has {' '.join(sorted(missing))}, so a box is printed instead. "
            "Install a font for that script, such as Noto, and run this again."
        )
