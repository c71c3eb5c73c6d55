"""Moodle XML: a category for each problem, and a question for each variant."""

import base64
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from bank.problem import Problem
from bank.variant import Variant
from generator.exporting.cloze import gap, weights_of, without_gaps
from generator.exporting.media import Moodle, xml_file
from generator.exporting.selection import Selection
from generator.exporting.targets import BandOf
from generator.pages.key import solution
from generator.parallel import Progress

LOSSES = (
    "A slip is not carried forward, and a blank step earns nothing.",
    "Gaps take a bare number in the unit shown; Data and Equ marks go to the steps' values.",
    "A cloze question is out of the sum of its whole-number weights: set its mark in the quiz.",
    "Essays are marked by hand, from the rubric in their information for graders.",
)
_GAP_PLACE = re.compile(r"<gap (\w+)>")


@dataclass(frozen=True)
class Text:
    """One of a question's fields, with the pictures that only it shows, in base 64."""

    html: str
    files: Mapping[str, str]


@dataclass(frozen=True)
class Question:
    variant: Variant
    marks: float
    text: Text
    feedback: Text
    hint: Text
    for_graders: Text | None
    options: tuple[Text, ...]


def moodle_xml(
    selection: Selection, variants: Mapping[Problem, Sequence[Variant]], band_of: BandOf, progress: Progress
) -> bytes:
    categories = {}
    for problem, marks in selection.marks_by_problem.items():
        categories[problem] = [_question(variant, marks, band_of) for variant in variants[problem]]
        progress(len(categories), len(variants))
    return xml_file("moodle.xml", categories=categories)


def _text(layout: str, **context: object) -> Text:
    show = Moodle()
    html = show.html(layout, **context)
    return Text(html, {name: base64.b64encode(content).decode() for name, content in show.files.items()})


def _question(variant: Variant, marks: float, band_of: BandOf) -> Question:
    steps, solved = variant.problem.steps, solution(variant, "", marks)
    text, feedback = _text("question.html", variant=variant), _text("working.html", solution=solved)
    if steps:
        weights = weights_of(variant, marks)
        html = without_gaps(f"{text.html}\n{_text('gaps.html', variant=variant).html}")
        filled = _GAP_PLACE.sub(lambda at: gap(variant, steps[at[1]], weights[at[1]], band_of), html)
        text, marks = Text(filled, text.files), sum(weights.values())
    return Question(
        variant,
        marks,
        text,
        feedback,
        hint=_text("hints.html", variant=variant),
        for_graders=feedback if variant.problem.kind == "written" else None,
        options=tuple(_text("option.html", option=option) for option in variant.options),
    )
