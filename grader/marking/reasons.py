"""The sentence that tells a student why a value got its verdict."""

from collections.abc import Iterable

from bank.numbers import quantity_text
from bank.plain import plain_prose
from bank.symbols import symbol_text
from bank.terms import Given, Step, Term
from bank.variant import GIVEN_FIGURES, Variant
from grader.marking.values import Ruling


def named(term: Term) -> str:
    return f"'{plain_prose(term.label)}'" if term.choices else symbol_text(term.symbol)


def _listed(variant: Variant, names: Iterable[str]) -> str:
    *others, last = [named(term) for name, term in variant.problem.terms.items() if name in names] or [""]
    return f"{', '.join(others)} and {last}" if others else last


def _key_text(variant: Variant, term: Term) -> str:
    if isinstance(term, Given):
        return quantity_text(variant.given[term.name], term.unit, GIVEN_FIGURES)
    return quantity_text(variant.steps[term.name], term.unit)


def mistake_named(variant: Variant, step: Term, ruling: Ruling) -> str:
    if not ruling.slip:
        return ruling.why if ruling.verdict == "wrong" else ""
    say = plain_prose(ruling.slip.say)
    at = variant.problem.steps[ruling.slip.at]
    return say if at is step else f"The slip is in {named(at)}: {say}"


def reason_for(variant: Variant, term: Term, ruling: Ruling) -> str:
    if ruling.verdict == "right" and ruling.follows in (None, variant.steps.get(term.name)):
        return "Agrees with the key." if isinstance(term, Step) else "Copied correctly."
    key = _key_text(variant, term)
    follows = "" if ruling.follows is None else quantity_text(ruling.follows, term.unit)
    if ruling.verdict == "right":
        return f"Follows from your own rounded values; the key has {key}."
    if ruling.verdict == "carried":
        source = _listed(variant, ruling.rests_on) or "rounded values"
        return f"Follows from your own {source}, which gives {follows}; a slip costs once. The key has {key}."
    if ruling.verdict == "review":
        return f"{ruling.why} An examiner will decide."
    said = mistake_named(variant, term, ruling)
    if isinstance(term, Given):
        return f"{said} The paper gives {key}.".strip()
    own = f"Your own values give {follows}; the" if follows and follows != key else "The"
    return f"{said} {own} key has {key}.".strip()


def reason_for_blank(variant: Variant, term: Term) -> str:
    source = "key has" if isinstance(term, Step) else "paper gives"
    return f"Left blank. The {source} {_key_text(variant, term)}."


def reason_for_implied(shown_by: Term | None, demands_working: bool) -> str:
    unearned = "; this exam gives marks only for working shown" if demands_working else ""
    return f"Left blank, but your {named(shown_by) if shown_by else 'working'} rests on it{unearned}."
