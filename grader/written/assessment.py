"""Marks a written answer point by point, and says whether the marks can stand without a person."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from bank.numbers import marks_text
from bank.variant import Variant
from grader.written import doubts
from grader.written.lexicon import NEGATORS, PADDING
from grader.written.lists import Claim, ItemKey, allotted, claims_of
from grader.written.mentions import Item, Stance, places_of, where_said
from grader.written.rubric import Point, Rubric, rubric_of
from grader.written.script import Script

MAX_LENGTH = 20_000
_SHARE_OF_WORDS = 0.6


@dataclass(frozen=True)
class PointAssessment:
    """One point of the rubric; a list is one point. It is `found` if it earns anything."""

    text: str
    marks: float
    out_of: float
    found: bool
    reason: str


@dataclass(frozen=True)
class Assessment:
    """Unless it is `decided`, `marks` is a suggestion for a person. `points` are those of the best route."""

    marks: float
    decided: bool
    points: tuple[PointAssessment, ...]
    reason: str


def assess_written(variant: Variant, typed: str, out_of: float) -> Assessment:
    """Marks are scaled to `out_of` and not rounded."""
    rubric = rubric_of(variant)
    script = Script(typed[:MAX_LENGTH], list(rubric.question), rubric.known)
    routes = [_assess_route(script, rubric, points, out_of) for points in rubric.routes]
    if not routes:
        return Assessment(0.0, False, (), "The question has no rubric, so an examiner will mark the answer.")
    best = max(routes, key=lambda route: (round(route.marks, 9), route.decided))
    if not variant.problem.marked_by_terms:
        pasted = "The answer repeats the question. " if script.pasted else ""
        suggested = f"The key terms suggest {marks_text(best.marks)} of {marks_text(out_of)}"
        return replace(best, decided=False, reason=f"{pasted}{suggested}; an examiner will decide.")
    if len(typed) > MAX_LENGTH:
        return replace(best, decided=False, reason="The answer is very long, so an examiner will read it.")
    # Short of full marks, a route that is in doubt might yet earn more.
    doubtful = next((route for route in routes if not route.decided), None)
    if doubtful and best.decided and best.marks < out_of:
        return replace(best, decided=False, reason=doubtful.reason)
    return best


def _assess_route(script: Script, rubric: Rubric, points: Sequence[Point], out_of: float) -> Assessment:
    scale = out_of / (sum(point.marks for point in points) or 1)
    claims = claims_of(script, points)
    sure = allotted(claims, points, Stance.AFFIRMED)
    likely = allotted(claims, points, Stance.UNSURE)
    earned = likely if len(likely) > len(sure) else sure
    shares = [_share(script, point, number, earned, claims) for number, point in enumerate(points)]
    assessed = tuple(
        PointAssessment(point.text, point.marks * scale * share, point.marks * scale, share > 0, reason)
        for point, (share, reason) in zip(points, shares, strict=True)
    )
    is_full = all(share == 1 for share, _ in shares)
    marks = out_of if is_full else math.fsum(point.marks for point in assessed)
    doubt = ""
    if script.pasted:
        doubt = "The answer repeats the question"
    elif doubts.is_stuffed(script, claims, points):
        doubt = "The answer reads like a heap of key words"
    elif earned is not sure:
        doubt = "The answer has the key terms but may not mean them"
    elif is_full:
        return Assessment(marks, True, assessed, "The answer makes every point that was asked for.")
    elif any(point.is_figure for point in points):
        doubt = "A figure cannot be seen in a typed answer"
    elif doubts.gives_up(script):
        return Assessment(marks, True, assessed, "The answer makes none of the points.")
    elif phrase := doubts.not_understood(script, rubric, points, claims, earned):
        doubt = f"'{phrase}' may deserve a mark"
    elif not marks:
        doubt = "No key term was found"
    if doubt:
        return Assessment(marks, False, assessed, f"{doubt}, so an examiner will decide.")
    wanted = sum(point.wanted for point in points)
    return Assessment(
        marks, True, assessed, f"The answer makes {len(earned)} of the {wanted} points asked for."
    )


def _share(
    script: Script, point: Point, number: int, earned: Mapping[ItemKey, Claim], claims: Sequence[Claim]
) -> tuple[float, str]:
    """The share of the point's marks that the answer earns, and why."""
    if point.is_figure:
        return 0.0, "A figure cannot be seen in a typed answer, so no marks are suggested."
    if not point.is_list:
        return _plain_point(script, point.items[0])
    found = [
        _as_written(script, item, earned[number, at])
        for at, item in enumerate(point.items)
        if (number, at) in earned
    ]
    denied = {claim.item for claim in claims if claim.mention.stance is Stance.DENIED} - set(earned)
    reason = f"Found {len(found)} of {point.wanted}" + (f": {'; '.join(found)}." if found else ".")
    against = [item.text for at, item in enumerate(point.items) if (number, at) in denied]
    if against and len(found) < point.wanted:
        reason += f" Denied, or under another heading: {'; '.join(against)}."
    return len(found) / point.wanted, reason


def _as_written(script: Script, item: Item, claim: Claim) -> str:
    """The item, and the student's words for it where they are not the item's own."""
    written = script.quoted(claim.mention.place)
    return item.text if written in item.text.lower() else f"{item.text} ('{written}')"


def _plain_point(script: Script, item: Item) -> tuple[float, str]:
    if not item.terms:
        words = list(dict.fromkeys(word.text for word in item.words if len(word.text) > 2))
        words = [word for word in words if word not in PADDING and word not in NEGATORS]
        said = [word for word in words if where_said(script, item, (word,), ())]
        enough = bool(said) and len(said) >= _SHARE_OF_WORDS * len(words)
        return float(enough), f"The answer has {len(said)} of this point's {len(words)} main words."
    own = tuple(at for ways in item.terms for place in places_of(script, ways) for at in place)
    places = [where_said(script, item, ways, own) for ways in item.terms]
    missing = [ways[0] for ways, place in zip(item.terms, places, strict=True) if not place]
    if missing:
        return 0.0, f"Not found: {', '.join(missing)}."
    return 1.0, f"Found: {', '.join(map(script.quoted, places))}."
