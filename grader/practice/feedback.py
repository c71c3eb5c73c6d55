"""The full marker's verdicts, told without the key, which its own reasons give away."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Literal

from bank.variant import Variant
from grader.marking import Item, mark
from grader.marking.result import EquationVerdict, Verdict, to_half_marks
from grader.practice.revealing import check_step_name

_MESSAGES = {
    "right": "Right.",
    "carried": "This follows from your own earlier value, so it earns its marks. The slip is further up.",
    "implied": "Left blank, but your later working rests on it.",
    "partial": "Partly right.",
    "wrong": "Not right.",
    "blank": "Left blank.",
}
# Nobody examines practice.
_EXAMINER = re.compile(r"(?:[,;] so|;|\.)? [Aa]n examiner will [^.]*\.")


@dataclass(frozen=True)
class BoxFeedback:
    """`review` means that the marker cannot tell, and `shown` that the student has seen the answer.

    `message` includes `mistake`, the name of a recognised slip.
    """

    verdict: Verdict | Literal["shown"]
    message: str
    marks: float
    out_of: float
    typed: str = ""
    mistake: str = ""
    equation: EquationVerdict = "blank"
    equation_message: str = ""


@dataclass(frozen=True)
class Feedback:
    """`boxes` holds each given and step by name, or the one `answer`. `first_slip` names one of them."""

    marks: float
    out_of: float
    first_slip: str | None
    boxes: Mapping[str, BoxFeedback]


def feedback(
    variant: Variant,
    answers: Mapping[str, str],
    equations: Mapping[str, str] | None = None,
    shown: Collection[str] = (),
) -> Feedback:
    """Marks all that is answered so far. A step that was `shown` before it was answered earns nothing."""
    for name in shown:
        check_step_name(variant, name)
    result = mark(variant, answers, equations)
    boxes = {
        name: BoxFeedback("shown", "Shown, so it earns no marks.", 0.0, item.out_of)
        if name in shown
        else _told(item, variant.problem.kind)
        for name, item in result.items.items()
    }
    slips = (name for name, box in boxes.items() if "wrong" in (box.verdict, box.equation))
    marks = to_half_marks(sum(box.marks for box in boxes.values()), result.out_of)
    return Feedback(marks, result.out_of, next(slips, None), boxes)


def _told(item: Item, kind: str) -> BoxFeedback:
    if item.verdict == "review" and kind == "written":
        message = "Only a reader can judge this answer. Mark it yourself against the checklist."
    elif item.verdict == "review":
        message = f"Not marked. {_EXAMINER.sub('.', item.reason)}"
    else:
        message = f"{_MESSAGES[item.verdict]} {item.mistake}".strip()
    return BoxFeedback(
        verdict=item.verdict,
        message=message,
        marks=item.marks,
        out_of=item.out_of,
        typed=item.typed,
        mistake=item.mistake,
        equation=item.equation,
        equation_message=_EXAMINER.sub(".", item.equation_reason) if item.equation_typed else "",
    )
