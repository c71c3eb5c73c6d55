"""Prints papers and keys. Printing several at once is far quicker, since what they share is set only once."""

from collections.abc import Sequence
from typing import Literal

from generator.pages.key import solutions
from generator.pages.paper import paper_instructions, paper_rows
from generator.paper import Paper
from generator.plan import Plan
from generator.typeset.galley import Galley
from generator.typeset.insets import Inset
from generator.typeset.layouts import render_layout
from generator.typeset.paging import print_galleys
from generator.typeset.pdf import Printed

Kind = Literal["paper", "key"]
PAPER: Kind = "paper"
KEY: Kind = "key"


def print_all(plan: Plan, wanted: Sequence[tuple[Kind, Paper]]) -> list[Printed]:
    """Each document looks the same whichever others it is printed with."""
    insets: dict[Inset, int] = {}
    galleys = []
    for kind, paper in wanted:
        galley = Galley(plan.title if kind == PAPER else f"Key: {plan.title}", insets)
        rows = paper_rows(plan, paper) if kind == PAPER else solutions(plan, paper)
        told = paper_instructions(plan, paper) if kind == PAPER else []
        render_layout(f"pages/{kind}.html", galley=galley, plan=plan, paper=paper, rows=rows, told=told)
        galleys.append(galley)
    return print_galleys(galleys, list(insets), ["pieces"])
