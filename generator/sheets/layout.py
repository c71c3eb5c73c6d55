"""What an answer workbook shows. It holds no answers, so none can leak into the file."""

from dataclasses import dataclass
from typing import Literal

EQUATION_SUFFIX = ".equ"
# The one box of a written or multiple-choice question.
ANSWER_BOX = "answer"


@dataclass(frozen=True)
class Box:
    """Its key is `<label>.<name>`, and its equation's `<label>.<name>.equ`."""

    name: str
    kind: Literal["data", "step", "option", "written"]
    label: str
    symbol: str
    unit: str
    choices: tuple[str, ...] = ()
    has_equation: bool = False
    asked: bool = False


@dataclass(frozen=True)
class SheetQuestion:
    label: str
    printed_label: str
    title: str
    marks: float
    boxes: tuple[Box, ...]
    note: str = ""


@dataclass(frozen=True)
class AnswerSheet:
    exam_id: str
    exam_title: str
    roll: str
    name: str
    questions: tuple[SheetQuestion, ...]
