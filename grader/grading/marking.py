"""Marks all the questions that one student handed in."""

from collections import defaultdict
from collections.abc import Collection, Mapping

from generator.paper import Paper
from generator.plan import Plan
from grader.grading.ledger import HandedIn
from grader.marking import Result, mark_boxes


def by_label(boxes: Mapping[str, str]) -> dict[str, dict[str, str]]:
    questions: dict[str, dict[str, str]] = defaultdict(dict)
    for key, text in boxes.items():
        label, _, name = key.partition(".")
        questions[label][name] = text
    return questions


def mark_script(
    plan: Plan, paper: Paper, handed_in: HandedIn, labels: Collection[str] | None = None
) -> dict[str, Result]:
    """The results for `labels`, or for every question."""
    answers, doubts = by_label(handed_in.answers), by_label(handed_in.doubts)

    def marked(label: str) -> Result:
        variant, out_of = paper.questions[label], plan.places[label].marks
        return mark_boxes(variant, answers[label], doubts[label], out_of, plan.demands_working)

    results = {label: marked(label) for label in plan.places if labels is None or label in labels}
    for label in results.keys() & handed_in.fits.keys():
        doubt = f"The values fit the paper of roll number '{handed_in.fits[label]}', not this student's."
        for name, item in results[label].items.items():
            if item.typed and item.verdict != "right":
                doubts[label][name] = doubt
        results[label] = marked(label)
    return results
