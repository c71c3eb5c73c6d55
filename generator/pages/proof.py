"""A proof for an author: variants as they would be printed on a paper, then their key."""

from collections.abc import Sequence

from bank.variant import Variant
from generator.pages.binding import bound
from generator.pages.printing import KEY, PAPER, print_all
from generator.paper import Paper
from generator.plan import Group, Place, Plan


def proof_pdf(variants: Sequence[Variant]) -> bytes:
    questions = {str(number): variant for number, variant in enumerate(variants, 1)}
    places = tuple(
        Place(
            label=label, numerals=(f"{label}.",), marks=variant.problem.marks, problems=(variant.problem.id,)
        )
        for label, variant in questions.items()
    )
    title = variants[0].problem.title if len(variants) == 1 else "Proof"
    plan = Plan(title=title, root=Group(answer=len(places), children=places))
    paper = Paper(roll="", name="", stem="", questions=questions)
    return bound(printed.pdf for printed in print_all(plan, [(PAPER, paper), (KEY, paper)]))
