"""The gaps of Moodle's embedded-answers question: `{2:NUMERICAL:=17.8:0.178~%0%1.78:0.0178#Why}`."""

import html
import re

from bank.errors import SplitmarkError
from bank.shares import shares_of
from bank.terms import Step
from bank.variant import Variant
from generator.exporting.media import inert
from generator.exporting.targets import BandOf, Target, after_mistakes, plain, right_targets, wrong_targets

# How far a gap's share of the question may lie from the step's share of the scheme.
_SHARE_ERROR = 0.01


def weights_of(variant: Variant, marks: float) -> dict[str, int]:
    """Whole numbers in the proportions of the steps' marks: adding up to `marks` if they can, else small."""
    shares = shares_of(variant)
    earned = {name: share + shares.equations.get(name, 0.0) for name, share in shares.values.items()}
    if not any(earned.values()):  # The scheme is all Data.
        earned = dict.fromkeys(earned, 1.0)
    parts = {name: share / sum(earned.values()) for name, share in earned.items()}
    for total in (marks, *range(1, 100 * len(parts) + 1)):
        weights = {name: max(1, round(part * total)) if part else 0 for name, part in parts.items()}
        if sum(weights.values()) == total and all(
            abs(weights[name] / total - part) <= _SHARE_ERROR for name, part in parts.items()
        ):
            break
    return weights


def gap(variant: Variant, step: Step, weight: int, band_of: BandOf) -> str:
    if len(step.choices) == 1:
        raise SplitmarkError("Moodle refuses a list of one choice. Add another under `choice`.", step.place)
    if step.choices:
        return f"{{{weight}:MULTICHOICE:{'~'.join(_options(variant, step))}}}"
    right = right_targets(variant, step, band_of)
    wrong = wrong_targets(variant, step, band_of, right)
    answers = [f"={_pair(each)}" for each in right] + [f"%0%{_pair(e)}#{_quoted(e.say)}" for e in wrong]
    return f"{{{weight}:NUMERICAL:{'~'.join(answers)}}}"


def without_gaps(text: str) -> str:
    """Moodle passes over every brace but one that opens `{1:TYPE:` or `{#1}`, so LaTeX stays readable."""
    return re.sub(r"\{(?=[0-9]*:|#)", "&#123;", text)


def _pair(target: Target) -> str:
    return f"{plain(target.value)}:{plain(target.margin)}"


def _options(variant: Variant, step: Step) -> list[str]:
    says = {after_mistakes(variant, {step.name: each}, step): each.say for each in reversed(step.mistakes)}
    return [
        f"={_quoted(choice)}"
        if choice == variant.steps[step.name]
        else f"%0%{_quoted(choice)}" + (f"#{_quoted(says[choice])}" if choice in says else "")
        for choice in step.choices
    ]


def _quoted(text: str) -> str:
    r"""Moodle decodes a gap's entities once and shows the result as HTML, so text is escaped twice.

    Its own backslash escapes will not do: it takes the backslash off `\}` and `\#` only, never off `\~`.
    """
    shown = inert(html.escape(" ".join(text.split()), quote=False))
    return re.sub(r"[{}#~\\]", lambda sign: f"&#{ord(sign[0])};", shown).replace("&", "&amp;")
