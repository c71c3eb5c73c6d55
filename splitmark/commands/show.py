"""`splitmark show`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from splitmark.commands.common import AsJson, BankFolders, print_json

if TYPE_CHECKING:
    from bank.variant import Variant


def show(
    problem_id: Annotated[str, typer.Argument(metavar="ID", help="A problem's id, or its YAML file.")],
    seed: Annotated[str | None, typer.Option(metavar="S", help="Draws the same numbers again.")] = None,
    pdf: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also print its paper and key here.")
    ] = None,
    bank: BankFolders = None,
    as_json: AsJson = False,
) -> None:
    """Show one variant of a problem, with its working."""
    from bank.loading import find_problem, load_bank

    variant = find_problem(load_bank(bank or ()), problem_id).draw(seed)
    if pdf:
        from generator.files import write_whole
        from generator.pages.proof import proof_pdf

        write_whole(pdf, proof_pdf([variant]))
    if as_json:
        print_json(_as_data(variant))
    else:
        print("\n".join(_as_lines(variant)))


def _as_data(variant: "Variant") -> dict[str, Any]:
    from bank.plain import plain_prose

    problem = variant.problem
    return {
        **{
            key: getattr(problem, key)
            for key in ("id", "topic", "kind", "marks", "title", "outcome", "level")
        },
        "scheme": problem.scheme.text(),
        "question": plain_prose(variant.question),
        "given": dict(variant.given),
        "steps": dict(variant.steps),
        "units": {
            name: term.unit.name
            for name, term in {**problem.given, **problem.steps}.items()
            if not term.choices
        },
        "options": [plain_prose(option) for option in variant.options],
        "answer": plain_prose(variant.render(problem.answer)),
    }


def _as_lines(variant: "Variant") -> list[str]:
    from bank.numbers import marks_text
    from bank.plain import plain_formula, plain_prose
    from bank.variant import OPTION_LETTERS
    from bank.working import working

    problem = variant.problem
    about = [problem.id, problem.kind, problem.outcome, problem.level, problem.scheme.text()]
    lines = [problem.title, " | ".join(filter(None, about)), "", plain_prose(variant.question)]
    lines += [
        f"  ({letter}) {plain_prose(text)}"
        for letter, text in zip(OPTION_LETTERS, variant.options, strict=False)
    ]
    for line in working(variant):
        lines += ["", f"{plain_prose(line.label)} [{line.name}]", f"  {plain_formula(line.latex)}"]
    for text in (problem.answer, problem.explain):
        lines += ["", plain_prose(variant.render(text))] if text else []
    lines += [""] if problem.rubric else []
    for point in problem.rubric:
        items = "; ".join(plain_prose(variant.render(item.text)) for item in point.items)
        lines.append(
            f"  [{marks_text(point.marks)}] {f'Any {point.wanted} of: ' if point.is_list else ''}{items}"
        )
    return lines
