"""Prints papers and keys. Printing several at once is far quicker, since what they share is set only once."""

from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import replace
from functools import lru_cache
from typing import Literal

from bank.errors import SplitmarkError
from bank.problem import Problem
from generator.pages.key import solutions
from generator.pages.paper import paper_instructions, paper_rows
from generator.paper import Paper
from generator.plan import Plan
from generator.typeset.galley import Galley
from generator.typeset.layouts import render_layout
from generator.typeset.paging import new_press, print_galleys
from generator.typeset.pdf import Printed
from generator.typeset.stamps import Press
from generator.typeset.weasy import typesetting

Kind = Literal["paper", "key"]
PAPER: Kind = "paper"
KEY: Kind = "key"
# Fewer documents than this are no full batch, so no other is likely to follow.
_WORTH_A_STOCK = 10


def print_all(plan: Plan, wanted: Sequence[tuple[Kind, Paper]]) -> list[Printed]:
    """Each document looks the same whichever others it is printed with."""
    stock, missing = None, frozenset[str]()
    if len(wanted) >= _WORTH_A_STOCK and all(len(place.problems) == 1 for place in plan.places.values()):
        # A problem corrected in a regrade need only suit the givens already issued, so it may not draw.
        with suppress(SplitmarkError):
            stock, missing = _stock(
                plan, tuple(variant.problem for variant in wanted[0][1].questions.values())
            )
    with closing(new_press(stock)) as press:
        galleys = [_galley(plan, kind, paper, press) for kind, paper in wanted]
        printed = print_galleys(galleys, press) if galleys else []
    return [replace(each, missing_glyphs=each.missing_glyphs | missing) for each in printed]


@lru_cache(maxsize=1)
def _stock(plan: Plan, problems: tuple[Problem, ...]) -> tuple[Press, frozenset[str]]:
    """The pieces of a paper and key that are nobody's, most of which every batch needs again."""
    questions = {label: problem.draw("stock") for label, problem in zip(plan.places, problems, strict=True)}
    paper, press = Paper(roll="", name="", stem="", questions=questions), new_press()
    with typesetting() as missing:
        press.make([piece for kind in (PAPER, KEY) for piece in _galley(plan, kind, paper, press).pieces()])
    return press, frozenset(missing)


def _galley(plan: Plan, kind: Kind, paper: Paper, press: Press) -> Galley:
    galley = Galley(plan.title if kind == PAPER else f"Key: {plan.title}", press.inset_numbers)
    rows = paper_rows(plan, paper) if kind == PAPER else solutions(plan, paper)
    told = paper_instructions(plan, paper) if kind == PAPER else []
    render_layout(f"pages/{kind}.html", galley=galley, plan=plan, paper=paper, rows=rows, told=told)
    return galley
