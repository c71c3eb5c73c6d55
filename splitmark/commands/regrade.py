"""`splitmark regrade`."""

import sys
from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from bank.errors import SplitmarkError
from splitmark.commands.common import (
    AsJson,
    BankFolders,
    ExamFolder,
    Jobs,
    counted,
    print_json,
    progress_bars,
    warn,
)
from splitmark.commands.grade import print_tally

if TYPE_CHECKING:
    from grader.regrading.regrade import Regraded
    from grader.regrading.request import Preview, Shift

_STUDENTS_NAMED = 300
_HELD = {"examiner": "an examiner's {} stands", "floor": "kept at {}", "cancelled": "cancelled, so still {}"}


def regrade(
    folder: ExamFolder,
    correct: Annotated[
        list[str] | None,
        typer.Option(
            metavar="LABEL[=FILE]", help="Take this question's problem afresh from the bank or a file."
        ),
    ] = None,
    tolerance: Annotated[
        list[str] | None,
        typer.Option(metavar="LABEL[.STEP]=WIDTH", help="Widen a tolerance, as in 2a=3% or '2a.d=0.5 mm'."),
    ] = None,
    cancel: Annotated[
        list[str] | None, typer.Option(metavar="LABEL", help="Give everyone present full marks for it.")
    ] = None,
    restore: Annotated[list[str] | None, typer.Option(metavar="LABEL", help="Undo --cancel.")] = None,
    no_loss: Annotated[bool, typer.Option("--no-loss", help="Keep anyone's marks from going down.")] = False,
    note: Annotated[str, typer.Option(metavar="TEXT", help="The reason, for the log.")] = "",
    yes: Annotated[bool, typer.Option("--yes", help="Apply it without asking.")] = False,
    log: Annotated[bool, typer.Option("--log", help="Only show what has been done to this exam.")] = False,
    bank: BankFolders = None,
    jobs: Jobs = None,
    as_json: AsJson = False,
) -> None:
    """Correct, widen or cancel a question, or mark everything afresh.

    It shows who gains and who loses before anything changes.
    """
    from generator.parallel import Workers
    from grader.regrading.regrade import apply_regrade
    from grader.regrading.request import Request

    request = Request(
        correct={label: Path(file).expanduser() if file else None for label, file in _pairs(correct).items()},
        bank_folders=bank or (),
        tolerances=_pairs(tolerance),
        cancel=cancel or (),
        restore=restore or (),
        no_loss=no_loss,
        note=note,
    )
    if log:
        if not request.is_plain:
            raise SplitmarkError("--log only shows the log. Leave it out to change the exam.")
        _print_log(folder, as_json)
        return
    if bank and not correct:
        raise SplitmarkError("Say which question to take from that bank, as in --correct 2a.")
    for label in (label for label, width in request.tolerances.items() if not width):
        raise SplitmarkError(f"Name a question and a width, as in --tolerance 2a=3%; '{label}' is only one.")
    with ExitStack() as bars:
        stages = bars.enter_context(progress_bars())

        def confirm(preview: "Preview") -> bool:
            nonlocal stages
            bars.close()
            agreed = yes if as_json else _agreed(preview, yes)
            stages = bars.enter_context(progress_bars())
            return agreed

        done = apply_regrade(folder, request, confirm, Workers(jobs), lambda name: stages(name))
    if as_json:
        print_json({**asdict(done.preview), "applied": done.applied})
    else:
        _print_done(folder, done)


def _pairs(options: list[str] | None) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for label, _, value in (option.partition("=") for option in options or ()):
        if pairs.setdefault(label.strip(), value.strip()) != value.strip():
            raise SplitmarkError(f"'{label}' is named twice, in different ways. Keep one.")
    return pairs


def _agreed(preview: "Preview", yes: bool) -> bool:
    for change in preview.changes:
        print(change)
    _print_movements(preview)
    sys.stdout.flush()
    for warning in preview.warnings:
        warn(warning)
    if preview.unfinished:
        print("An earlier regrade was stopped before it had written its keys and results. This finishes it.")
    elif not preview.alters:
        print("The exam already stands so; there is nothing to change.")
        return yes
    if yes or (sys.stdin and sys.stdin.isatty() and typer.confirm("Apply this?", err=True)):
        return True
    print("Nothing has been changed. To apply it, run this again with --yes.")
    return False


def _print_movements(preview: "Preview") -> None:
    """Those who lose come first, so that a long list never hides them."""
    ordered = sorted(
        preview.movements, key=lambda each: (each.after >= each.before, each.after == each.before)
    )
    shown = ordered[:_STUDENTS_NAMED]
    rolls, names = (
        max((len(each.roll) for each in shown), default=0),
        max((len(each.name) for each in shown), default=0),
    )
    for each in shown:
        change = f"{each.after - each.before:+g}" if each.after != each.before else ""
        total = f"{each.before:>5g} to {each.after:<5g} {change:<5}"
        print(
            f"  {each.roll:<{rolls}}  {each.name:<{names}} {total} {'; '.join(map(_shift_text, each.shifts))}"
        )
    if ordered[_STUDENTS_NAMED:]:
        print(f"  and {len(ordered) - _STUDENTS_NAMED:,} more; --json lists them all.")
    gain, lose = len(preview.gains), len(preview.losses)
    print(f"Gain: {gain:,}. Lose: {lose:,}. Same total: {preview.present - gain - lose:,}.", end="")
    print(f" Keys to reprint: {preview.keys:,}." if preview.keys else "")


def _shift_text(shift: "Shift") -> str:
    text = f"{shift.before:g} to {shift.after:g}"
    if shift.held_by:
        text = _HELD[shift.held_by].format(f"{shift.after:g}")
        text += "" if shift.by_machine is None else f" (the machine now gives {shift.by_machine:g})"
    return f"{shift.label}: {text}{', and awaits review' * shift.to_review}"


def _print_done(folder: Path, done: "Regraded") -> None:
    if done.applied and (done.preview.alters or done.preview.unfinished):
        print("Regraded." + f" Reprinted {counted(done.keys_printed, 'key')}." * bool(done.keys_printed))
        if done.tally:
            print_tally(folder, done.tally)
            print(f"Any outdated reports have been deleted. To renew them: splitmark report {folder}")


def _print_log(folder: Path, as_json: bool) -> None:
    from grader.regrading.log import read_log

    events = read_log(folder)
    if as_json:
        print_json([asdict(event) for event in events])
        return
    for event in events:
        print(f"{event.at.replace('T', ' ').replace('+00:00', ' UTC')}  {event.action:<8}  {event.summary}")
        for line in event.lines:
            print(f"    {line}")
