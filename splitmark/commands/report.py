"""`splitmark report`."""

from typing import Annotated

import typer

from splitmark.commands.common import ExamFolder, Jobs, Scheduler, counted, progress_bars, warn


def report(
    folder: ExamFolder,
    no_feedback: Annotated[
        bool, typer.Option("--no-feedback", help="Write the class report only, and no student's PDF.")
    ] = False,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Write each student's feedback, and a report on the class."""
    from generator.parallel import Workers
    from grader.reports.freshness import CLASS_PDF, FEEDBACK
    from grader.reports.writing import write_reports

    with progress_bars() as stages:
        reported = write_reports(folder, Workers(jobs, scheduler), stages, feedback=not no_feedback)
    totals = reported.statistics.totals
    if reported.missing_glyphs:
        letters = " ".join(sorted(reported.missing_glyphs)[:20])
        warn(
            f"No font on this machine has {letters}, so boxes are printed instead. Install a font that "
            f"has, delete {folder / FEEDBACK} and run this again."
        )
    if reported.withdrawn:
        print(f"Deleted {counted(reported.withdrawn, 'report')} made before the marks last changed.")
    print(f"The class report is in {folder / CLASS_PDF} and report.xlsx.")
    if not no_feedback:
        kept = totals.present - reported.printed
        unchanged = f" ({kept:,} unchanged)" if kept else ""
        print(f"Feedback for {counted(totals.present, 'student')}{unchanged} is in {folder / FEEDBACK}.")
    if totals.provisional:
        print(f"Provisional totals: {totals.provisional:,}. Next: splitmark review {folder}")
