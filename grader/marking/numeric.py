"""Turns the rulings on a numeric question's values and equations into marks."""

from collections.abc import Mapping
from typing import NamedTuple

from bank.shares import shares_of
from bank.terms import Step, Term
from bank.variant import Variant
from generator.sheets.layout import EQUATION_SUFFIX
from grader.equations import judge_equation
from grader.marking import reasons
from grader.marking.entries import read_entry
from grader.marking.implying import implied_steps
from grader.marking.result import EquationVerdict, Item, Verdict
from grader.marking.values import ValueJudge


class _Equation(NamedTuple):
    verdict: EquationVerdict = "blank"
    earned: bool = False
    typed: str = ""
    reason: str = ""


def mark_numeric(
    variant: Variant,
    typed: Mapping[str, str],
    doubts: Mapping[str, str],
    out_of: float,
    demands_working: bool,
) -> dict[str, Item]:
    steps, shares = variant.problem.steps, shares_of(variant, out_of)
    terms: dict[str, Term] = {**{given.name: given for given in variant.data}, **steps}
    entries = {
        name: read_entry(variant, term, typed.get(name, ""), doubts.get(name, ""))
        for name, term in terms.items()
    }
    rulings = ValueJudge(variant, entries).judged()
    implied = implied_steps(variant, rulings)
    shows_data = bool(implied) or any(
        ruling.verdict in ("right", "carried") and ruling.read != 0
        for name, ruling in rulings.items()
        if name in steps
    )
    earning = ("right", "carried") if demands_working else ("right", "carried", "implied")
    items = {}
    for name, term in terms.items():
        ruling, is_step = rulings.get(name), name in steps
        verdict: Verdict
        if ruling:
            verdict, reason = ruling.verdict, reasons.reason_for(variant, term, ruling)
        elif name in implied or (shows_data and not is_step):
            shown_by = steps[implied[name]] if is_step else None
            verdict, reason = "implied", reasons.reason_for_implied(shown_by, demands_working)
        else:
            verdict, reason = "blank", reasons.reason_for_blank(variant, term)
        share = shares.values[name] if is_step else shares.data[name]
        equation, equation_share = _Equation(), shares.equations.get(name, 0.0)
        if isinstance(term, Step) and term.has_equation:
            equation = _equation(variant, term, typed, doubts, verdict in earning, demands_working)
        items[name] = Item(
            verdict=verdict,
            reason=reason,
            value_marks=share if verdict in earning else 0.0,
            value_out_of=share,
            typed=entries[name].typed,
            read=ruling.read if ruling else None,
            expected=variant.steps[name] if is_step else variant.given[name],
            equation=equation.verdict,
            equation_marks=equation_share if equation.earned else 0.0,
            equation_out_of=equation_share,
            equation_typed=equation.typed,
            equation_reason=equation.reason,
            follows=ruling.follows if ruling and verdict != "right" else None,
            mistake=reasons.mistake_named(variant, term, ruling) if ruling and verdict == "wrong" else "",
        )
    return items


def _equation(
    variant: Variant,
    step: Step,
    boxes: Mapping[str, str],
    doubts: Mapping[str, str],
    value_earns: bool,
    demands_working: bool,
) -> _Equation:
    key = step.name + EQUATION_SUFFIX
    typed = boxes.get(key, "")
    if key in doubts:
        return _Equation("review", False, typed, doubts[key])
    if typed:
        judgement = judge_equation(variant, step, typed)
        return _Equation(judgement.verdict, judgement.verdict == "right", typed, judgement.reason)
    if value_earns and not demands_working:
        return _Equation("blank", True, "", "The equation is implied by the value.")
    return _Equation("blank", False, "", "No equation was given.")
