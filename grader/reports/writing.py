"""The whole of `splitmark report`."""

from dataclasses import dataclass
from pathlib import Path

from bank.errors import SplitmarkError
from generator.exam import Exam, open_exam
from generator.files import write_whole
from generator.parallel import Stages, Workers, no_stages
from generator.record import locked
from grader.grading.scripts import read_scripts
from grader.reports.class_pdf import print_class_report
from grader.reports.class_workbook import write_class_workbook
from grader.reports.feedback import print_feedback, students_script
from grader.reports.freshness import CLASS_PDF, CLASS_WORKBOOK, feedback_file, last_changed, reconcile
from grader.reports.model import ClassStatistics
from grader.reports.statistics import class_statistics


@dataclass(frozen=True)
class Reported:
    """`printed` counts the feedback files made in this run, and `withdrawn` the old reports deleted."""

    statistics: ClassStatistics
    printed: int
    withdrawn: int
    missing_glyphs: frozenset[str]


def write_reports(
    folder: Path, workers: Workers | None = None, stages: Stages = no_stages, *, feedback: bool = True
) -> Reported:
    """Feedback that is still current is kept, so running this again finishes an interrupted run."""
    open_exam(folder)  # before the lock, which would otherwise make the folder
    workers = workers or Workers()
    if feedback:
        workers.check()
    with locked(folder):
        exam = open_exam(folder)
        withdrawn, as_of = reconcile(folder), last_changed(exam)
        statistics = class_statistics(exam, stages)
        if not statistics.totals.present:
            cause = "Nobody has been graded yet, so there is nothing to report. Run `splitmark grade` first."
            raise SplitmarkError(cause, str(folder))
        report = print_class_report(exam.plan, statistics, as_of)
        write_whole(folder / CLASS_PDF, report.pdf)
        write_class_workbook(folder / CLASS_WORKBOOK, exam.plan, statistics, as_of)
        printed, glyphs = _write_feedback(exam, as_of, workers, stages) if feedback else (0, set())
    return Reported(statistics, printed, withdrawn, report.missing_glyphs | glyphs)


def _write_feedback(exam: Exam, as_of: str, workers: Workers, stages: Stages) -> tuple[int, set[str]]:
    progress = stages("Writing feedback")
    names = {row.roll: feedback_file(row.stem) for row in exam.rows()}
    lacking = [roll for roll, name in names.items() if not (exam.folder / name).exists()]
    wanted = {script.roll: names[script.roll] for script in read_scripts(exam, lacking) if not script.absent}
    tasks = (
        (exam.edition, row, students_script(exam, row.roll), as_of)
        for row in exam.rows()
        if row.roll in wanted
    )
    results = workers.run(print_feedback, tasks, len(wanted), worthwhile=10)
    glyphs: set[str] = set()
    for done, (printed, name) in enumerate(zip(results, wanted.values(), strict=True), 1):
        write_whole(exam.folder / name, printed.pdf)
        glyphs |= printed.missing_glyphs
        progress(done, len(wanted))
    return len(wanted), glyphs
