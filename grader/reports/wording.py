"""What the figures mean and how they are made, in words for an instructor who is no statistician."""

from collections.abc import Iterable

from bank.numbers import marks_text
from grader.reports.model import (
    EASY,
    FAIR,
    FEWEST_FOR_CORRELATION,
    FEWEST_FOR_DIFFICULTY,
    GOOD,
    HARD,
    HIGH,
    MODERATE,
    NOT_ENOUGH,
    TARGET,
    ClassStatistics,
    Question,
    Reliability,
)

METHODS = {
    "Totals": "The total of each student present, as in the mark list. Absentees are left out of every "
    "figure. A provisional total counts as it stands.",
    "Questions": "Only those who attempted a question are counted, whether or not it went into their total. "
    "Answers that await an examiner, and cancelled questions, are left out.",
    "Difficulty": f"The mean share of the marks earned, so lower is harder. Under {HARD:.0%} is hard and "
    f"over {EASY:.0%} is easy, once {FEWEST_FOR_DIFFICULTY} answers are marked.",
    "Discrimination": "Whether those who did well on the rest of the paper did well here too: a correlation, "
    f"from −1 to 1. From {GOOD} is good, and under {FAIR} is weak. Clearly below 0 is reversed: check "
    "the key and the wording. "
    f"It takes {FEWEST_FOR_CORRELATION} marked answers that differ. Chance alone could move it anywhere in "
    "its likely range.",
    "Reliability": "How far another paper like this one would put the class in the same order, from 0 to 1. "
    "It is Cronbach's alpha adjusted for questions of unequal marks (Raju's beta), from final totals only. "
    "Where there is a choice, each answer that counts is one part.",
    "Steps": "A student falls at a step by a wrong value or equation, or by stopping there: it is the first "
    "step left undone after one that earned its marks. A slip that is carried forward counts only where it "
    "was made.",
    "Mistakes": "The slips that the marker recognised: those the problem foresees, slips of units, miscopied "
    "data and wrong options. Other wrong values are counted under the steps only.",
    "Attainment": "Each student's share of the marks on the questions they attempted under that heading. "
    f"The target is {TARGET}%. If many left compulsory questions blank, the figures flatter the class.",
}


def percent(share: float | None) -> str:
    return NOT_ENOUGH if share is None else f"{share:.0%}"


def decimal(value: float | None, places: int = 2) -> str:
    return NOT_ENOUGH if value is None else f"{round(value, places) + 0.0:.{places}f}".replace("-", "−")


def difficulty_word(question: Question) -> str:
    if question.cancelled:
        return "cancelled"
    if question.difficulty is None or question.marked < FEWEST_FOR_DIFFICULTY:
        return NOT_ENOUGH
    shown = round(question.difficulty, 2)
    return "hard" if shown < HARD else "easy" if shown > EASY else "moderate"


def discrimination_word(question: Question) -> str:
    if question.cancelled:
        return "cancelled"
    if question.discrimination is None or question.interval is None:
        return NOT_ENOUGH
    shown = round(question.discrimination, 2)
    # In a small class, sound questions often fall a little below 0 by chance.
    if shown < 0 and question.interval[1] < FAIR:
        return "reversed"
    return "good" if shown >= GOOD else "fair" if shown >= FAIR else "weak"


def reliability_sentence(reliability: Reliability) -> str:
    if reliability.value is None or reliability.error is None:
        return f"{NOT_ENOUGH.capitalize()}. {reliability.why_not}"
    shown = round(reliability.value, 2)
    if shown >= HIGH:
        advice = "High: the totals rank the class dependably."
    elif shown >= MODERATE:
        advice = "Moderate: enough for a class test, but look again at scripts near a grade boundary."
    else:
        advice = "Low: do not decide a grade on this paper alone. More questions would raise it."
    margin = decimal(reliability.error, 1)
    return f"{advice} About two totals in three lie within {margin} marks of the student's true standing."


def summary(statistics: ClassStatistics) -> dict[str, float | None]:
    totals = statistics.totals
    return {
        "Present": totals.present,
        "Absent": totals.absent,
        "Provisional": totals.provisional,
        "Mean": totals.mean,
        "Median": totals.median,
        "Standard deviation": totals.deviation,
        "Lowest": totals.lowest,
        "Highest": totals.highest,
    }


def findings(statistics: ClassStatistics) -> list[str]:
    """What an instructor should look at first."""
    totals, questions, found = statistics.totals, statistics.questions, []

    def note(sentence: str, names: Iterable[str]) -> None:
        if listed := ", ".join(names):
            found.append(sentence.format(listed))

    if totals.provisional:
        found.append(
            f"This report is provisional: {totals.provisional:,} of {totals.present:,} scripts "
            f"{'awaits' if totals.provisional == 1 else 'await'} an examiner. Finish the review, and run "
            "the report again."
        )
    note("Cancelled, with full marks to all present: {}.", (q.label for q in questions if q.cancelled))
    rows = [
        (f"{question.label} ({row.title})", row)
        for question in questions
        for row in question.versions or [question]
    ]
    note(
        "Check the key and the wording of {}: weaker students did better there than stronger ones.",
        (name for name, row in rows if discrimination_word(row) == "reversed"),
    )
    note("Hard for those who tried: {}.", (name for name, row in rows if difficulty_word(row) == "hard"))
    note(
        "Compulsory, but left blank by most: {}.",
        (name for name, q in rows if not (q.optional or q.cancelled) and 2 * q.attempted < q.offered),
    )
    for step in (step for step in statistics.steps[:1] if step.fell > 1):
        found.append(
            f"Go over “{step.step}” in {step.label}: {step.fell:,} of {step.students:,} fell at that step."
        )
    note(
        f"Fewer than half reached {TARGET}% in {{}}.",
        (
            each.name
            for each in statistics.outcomes
            if each.students >= FEWEST_FOR_DIFFICULTY and 2 * each.reached[TARGET] < each.students
        ),
    )
    return found


def figure_text(value: float | None) -> str:
    """A count or a number of marks."""
    if value is None:
        return NOT_ENOUGH
    return f"{value:,}" if isinstance(value, int) else marks_text(value)
