"""`splitmark check`."""

import sys
from dataclasses import asdict
from textwrap import indent
from typing import TYPE_CHECKING, Annotated, Any

import typer

from bank.errors import SplitmarkError
from splitmark.commands.common import AsJson, BankFolders, print_json, warn

if TYPE_CHECKING:
    from grader.practice import Exercise, Feedback


def check(
    code: Annotated[
        list[str],
        typer.Argument(metavar="CODE", help="A worksheet's code, or a problem's id for new numbers."),
    ],
    answer: Annotated[
        list[str] | None,
        typer.Option(metavar="NAME=VALUE", help="A step's value, or an option's letter. May be repeated."),
    ] = None,
    equation: Annotated[
        list[str] | None, typer.Option(metavar="NAME=EQUATION", help="A step's equation. May be repeated.")
    ] = None,
    hint: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Give this step's hint.")] = None,
    show: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Show this step's working.")] = None,
    seed: Annotated[
        str | None, typer.Option(metavar="S", help="With an id, draws the same numbers again.")
    ] = None,
    bank: BankFolders = None,
    as_json: AsJson = False,
) -> None:
    """Check your working on a practice problem, step by step, without seeing the solution."""
    from bank.loading import load_bank
    from grader.practice import feedback, find_exercise
    from grader.practice.codes import CHANGED
    from grader.practice.dialogue import Dialogue
    from grader.practice.wording import hint_text, question_lines, working_text

    exercise = find_exercise(load_bank(bank or ()), " ".join(code), seed)
    variant = exercise.variant
    if exercise.changed:
        warn(CHANGED)
    if not (answer or equation or hint or show or as_json):
        print("\n".join(question_lines(exercise)))
        Dialogue(variant, _ask, print, retries=sys.stdin is not None and sys.stdin.isatty()).run()
        return
    answers = _by_name(answer or [], "--answer") if variant.steps else _one_answer(answer or [])
    equations = _by_name(equation or [], "--equation")
    hints = {name: hint_text(variant, name) for name in hint or ()}
    workings = {name: working_text(variant, name) for name in show or ()}
    told = feedback(variant, answers, equations, [name for name in workings if name not in answers])
    if as_json:
        print_json(_as_data(exercise, told, hints, workings))
    else:
        print("\n".join(_as_lines(exercise, told, hints, workings)))


def _ask(prompt: str) -> str:
    try:
        if sys.stdin is None:
            raise EOFError
        line = input(prompt)
    except (EOFError, KeyboardInterrupt):
        print()
        raise EOFError from None
    if not sys.stdin.isatty():
        print(line)
    return line


def _by_name(pairs: list[str], flag: str) -> dict[str, str]:
    named: dict[str, str] = {}
    for pair in pairs:
        name, equals, text = (part.strip() for part in pair.partition("="))
        if not equals:
            raise SplitmarkError(f"'{pair}' names no step. Write it as NAME=..., such as T=1360.", flag)
        if name in named:
            raise SplitmarkError(f"'{name}' is given twice. Keep one.", flag)
        named[name] = text
    return named


def _one_answer(texts: list[str]) -> dict[str, str]:
    if len(texts) > 1:
        raise SplitmarkError("This question takes one answer.", "--answer")
    return {"answer": texts[0].removeprefix("answer=")} if texts else {}


def _wants_checklist(exercise: "Exercise", told: "Feedback") -> bool:
    return exercise.variant.problem.kind == "written" and told.boxes["answer"].verdict != "blank"


def _as_data(
    exercise: "Exercise", told: "Feedback", hints: dict[str, str], workings: dict[str, str]
) -> dict[str, Any]:
    from bank.plain import plain_prose
    from grader.practice import checklist
    from grader.practice.wording import box_prompt

    variant, data = exercise.variant, asdict(told)
    for name, box in data["boxes"].items():
        box["prompt"] = box_prompt(variant, name)
    return {
        "code": exercise.code,
        "changed": exercise.changed,
        "id": variant.problem.id,
        "kind": variant.problem.kind,
        "question": plain_prose(variant.question),
        "options": [plain_prose(option) for option in variant.options],
        "given": {given.name: variant.given[given.name] for given in variant.data},
        **data,
        "hints": hints,
        "working": workings,
        "checklist": list(map(asdict, checklist(variant))) if _wants_checklist(exercise, told) else [],
    }


def _as_lines(
    exercise: "Exercise", told: "Feedback", hints: dict[str, str], workings: dict[str, str]
) -> list[str]:
    from grader.practice import wording

    variant, lines = exercise.variant, list(wording.question_lines(exercise))
    for name, box in told.boxes.items():
        notes = [box.message] if box.typed else []
        notes += [f"Equation: {box.equation_message}"] if box.equation_message else []
        notes += [f"Hint: {hints[name]}"] if name in hints else []
        notes += [workings[name]] if name in workings else []
        if notes:
            title = wording.box_title(variant, name) + (f": {box.typed}" if box.typed else "")
            lines += ["", title, indent("\n".join(notes), "  ")]
    if _wants_checklist(exercise, told):
        lines += ["", "Checklist, with each item's marks:", *wording.checklist_lines(variant)]
        if told.boxes["answer"].verdict in ("review", "shown"):
            return lines
    return [*lines, "", *wording.summary_lines(variant, told)]
