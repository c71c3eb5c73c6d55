"""A QTI 1.2 package as Canvas writes and reads it: one quiz, with a group of variants for each problem."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from bank.drawing import stable_hash
from bank.problem import Problem
from bank.variant import Variant
from generator.exporting.media import Canvas, xml_file
from generator.exporting.one_box import asked_step, box_of, known_slips
from generator.exporting.selection import Selection
from generator.exporting.targets import BandOf, plain
from generator.pages.key import solution
from generator.parallel import Progress

LOSSES = (
    "A numeric problem has one box and earns all its marks or none: no steps, and no slip carried forward.",
    "The box takes a bare number in the unit shown.",
    "Known mistakes are listed after any wrong answer, not matched to it.",
    "Essays are marked by hand, from the rubric in their comments.",
)


@dataclass(frozen=True)
class Item:
    """`ranges` holds each accepted value with its least and greatest; `slips` shows after a wrong answer."""

    title: str
    question_type: str
    text: str
    feedback: str
    slips: str = ""
    ranges: list[tuple[str, ...]] = field(default_factory=list)
    options: Sequence[str] = ()
    right_option: int = 0


@dataclass(frozen=True)
class Group:
    title: str
    marks: float
    picks: int
    items: list[Item]


def qti_package(
    selection: Selection, variants: Mapping[Problem, Sequence[Variant]], band_of: BandOf, progress: Progress
) -> bytes:
    show, groups = Canvas(), []
    for pool in selection.pools:
        items = [
            _item(show, variant, f"{problem.title} ({number})", pool.marks, band_of)
            for problem in pool.problems
            for number, variant in enumerate(variants[problem], 1)
        ]
        title = pool.problems[0].title if len(pool.problems) == 1 else f"{len(pool.problems)} problems"
        groups.append(Group(title, pool.marks, min(pool.picks, len(items)), items))
        progress(len(groups), len(selection.pools))
    # Canvas takes a package with a known identifier for a new version of the old one.
    ident = f"splitmark_{stable_hash(selection.title, groups):016x}"
    context = {
        "ident": ident,
        "title": selection.title,
        "groups": groups,
        "images": sorted(show.files),
        "marks": sum(group.marks * group.picks for group in groups),
        "shuffles": all(problem.shuffle for problem in variants if problem.options),
    }
    return _zipped(
        {
            "imsmanifest.xml": xml_file("qti-manifest.xml", **context),
            f"{ident}/{ident}.xml": xml_file("qti-assessment.xml", **context),
            f"{ident}/assessment_meta.xml": xml_file("qti-quiz.xml", **context),
            **{f"images/{name}": content for name, content in sorted(show.files.items())},
        }
    )


def _item(show: Canvas, variant: Variant, title: str, marks: float, band_of: BandOf) -> Item:
    text = show.html("question.html", variant=variant)
    feedback = show.html("working.html", solution=solution(variant, "", marks))
    if variant.problem.kind == "written":
        return Item(title, "essay_question", text, feedback)
    if variant.options:
        options = [show.html("option.html", option=option) for option in variant.options]
        return Item(title, "multiple_choice_question", text, feedback, "", [], options, variant.right_option)
    step = asked_step(variant.problem)
    box = None if step.choices else box_of(variant, step, band_of)
    text += show.html("one-box.html", variant=variant, step=step, box=box)
    slips = show.html("slips.html", slips=known_slips(variant, step, box))
    if box:
        ranges = [tuple(map(plain, (each.value, each.low, each.high))) for each in box.targets]
        return Item(title, "numerical_question", text, feedback, slips, ranges)
    options = [show.html("choice.html", choice=choice) for choice in step.choices]
    right = step.choices.index(str(variant.steps[step.name]))
    return Item(title, "multiple_choice_question", text, feedback, slips, [], options, right)


def _zipped(files: Mapping[str, bytes]) -> bytes:
    package = io.BytesIO()
    with zipfile.ZipFile(package, "w") as archive:
        for name, content in files.items():
            # With no time of day in it, the same seed gives the same bytes.
            entry = zipfile.ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return package.getvalue()
