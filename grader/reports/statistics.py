"""Works out the class's statistics in one pass over the record, a few scripts at a time."""

from generator.exam import Exam
from generator.parallel import Stages, no_stages
from generator.record import read_meta, reading
from grader.grading.scripts import read_scripts
from grader.reports.attainment import AttainmentCounter, level_of, outcome_of
from grader.reports.model import ClassStatistics
from grader.reports.questions import QuestionCounter
from grader.reports.stumbles import StumbleCounter
from grader.reports.totals import ReliabilityCounter, TotalsCounter


def class_statistics(exam: Exam, stages: Stages = no_stages) -> ClassStatistics:
    progress = stages("Counting")
    with reading(exam.folder) as record:
        cancelled = frozenset(read_meta(record, "cancelled", []))
    totals, reliability = TotalsCounter(exam.plan.marks), ReliabilityCounter(exam.plan)
    questions, stumbles = QuestionCounter(exam.edition, cancelled), StumbleCounter(exam.edition)
    outcomes, levels = AttainmentCounter(exam.plan, outcome_of), AttainmentCounter(exam.plan, level_of)
    # A student who was added after the exam was opened has a row but no script.
    for done, (script, row) in enumerate(zip(read_scripts(exam), exam.rows(), strict=False), 1):
        totals.add(script)
        reliability.add(script)
        if not script.absent:
            paper = exam.edition.paper(row)
            for counter in (questions, stumbles, outcomes, levels):
                counter.add(script, paper)
        progress(done, len(exam.names))
    return ClassStatistics(
        totals=totals.result(),
        reliability=reliability.result(),
        questions=tuple(questions.result()),
        steps=tuple(stumbles.steps()),
        mistakes=tuple(stumbles.mistakes()),
        outcomes=tuple(outcomes.result()),
        levels=tuple(levels.result()),
    )
