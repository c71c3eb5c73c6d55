"""Writes a selection of problems in an LMS's format, and tells what was lost on the way."""

from dataclasses import dataclass
from pathlib import Path

from bank.errors import SplitmarkError
from generator.exporting import moodle, qti
from generator.exporting.one_box import asked_step
from generator.exporting.selection import Selection, distinct_variants
from generator.exporting.targets import BandOf
from generator.files import write_whole
from generator.parallel import Stages, no_stages

_WRITERS = {"moodle": moodle.moodle_xml, "qti": qti.qti_package}


@dataclass(frozen=True)
class Exported:
    """By problem id: how many `variants` went out, and the one value that is asked of those `cut_down`."""

    variants: dict[str, int]
    cut_down: dict[str, str]
    losses: tuple[str, ...]


def export(
    selection: Selection,
    lms_format: str,
    out: Path,
    *,
    count: int,
    seed: str,
    band_of: BandOf,
    stages: Stages = no_stages,
) -> Exported:
    """`band_of` is the marker's rule for a step's accepted range, which this package may not import."""
    if out.is_dir():
        raise SplitmarkError("This is a folder. Give --out the name of a file.", str(out))
    variants = {problem: distinct_variants(problem, count, seed) for problem in selection.marks_by_problem}
    write_whole(out, _WRITERS[lms_format](selection, variants, band_of, stages("Exporting")))
    cut_down = {
        problem.id: asked_step(problem).label
        for problem in variants
        if lms_format == "qti" and sum(step.ask for step in problem.steps.values()) > 1
    }
    losses: tuple[str, ...] = qti.LOSSES if lms_format == "qti" else moodle.LOSSES
    if selection.offers_choice:
        losses += ("The blueprint's choice between questions is gone: every question is there.",)
    return Exported({problem.id: len(drawn) for problem, drawn in variants.items()}, cut_down, losses)
