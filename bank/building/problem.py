"""Assembles a `Problem` from its document."""

from typing import Any

from bank.building.context import Context
from bank.building.figures import ReadPicture, build_figure
from bank.building.rubric import build_rubric, scheme_from_rubric
from bank.building.steps import parse_tolerance
from bank.building.terms import build_terms
from bank.errors import SplitmarkError
from bank.problem import Condition, Example, Problem
from bank.schema import ProblemSpec
from bank.scheme import Scheme, parse_scheme
from bank.shares import check_numeric_scheme
from bank.terms import Given, Step
from bank.variant import OPTION_LETTERS
from bank.yamlfile import Document

FORMAT_VERSION = 1
_DEFAULT_SCHEMES = {"numeric": "Data 1 + Equ 2 + Ans 3", "choice": "Ans 1"}
_KEYS_OF_KIND = {
    "numeric": {"steps", "tolerance", "graphical", "examples"},
    "choice": {"options", "shuffle", "answer"},
    "written": {"rubric", "marking", "answer"},
}
_NEEDED_KEYS = {"numeric": ["steps"], "choice": ["options", "answer"], "written": ["answer", "rubric"]}


def build_problem(problem_id: str, document: Document, read_picture: ReadPicture) -> Problem:
    refuse_newer_format(document, FORMAT_VERSION)
    spec = document.validated(ProblemSpec)
    kind = _kind(document, spec)
    context = Context(document, spec)
    if spec.tolerance is not None:
        with context.at("tolerance"):
            parse_tolerance(spec.tolerance)
    terms = build_terms(context)
    with context.at("scheme"):
        scheme = _scheme(spec, kind)
    return Problem(
        id=problem_id,
        kind=kind,
        title=spec.title or problem_id.rpartition("/")[2].replace("-", " ").capitalize(),
        outcome=spec.outcome,
        level=spec.level or "",
        scheme=scheme,
        question=context.prose(spec.question, "question"),
        explain=context.prose(spec.explain, "explain"),
        answer=context.prose(spec.answer, "answer"),
        given={name: term for name in spec.given if isinstance(term := terms[name], Given)},
        steps={name: term for name in spec.steps if isinstance(term := terms[name], Step)},
        terms=terms,
        require=tuple(_condition(context, index) for index in range(len(spec.require))),
        figures=tuple(build_figure(context, index, read_picture) for index in range(len(spec.figure))),
        examples=tuple(
            Example(example.given, example.steps, document.place("examples", index))
            for index, example in enumerate(spec.examples)
        ),
        waived=spec.waive,
        source=document.data,
        file=document.file,
        question_place=document.place("question"),
        **_particulars(context, kind, scheme),
    )


def refuse_newer_format(document: Document, known: int) -> None:
    version = document.data.get("format") if isinstance(document.data, dict) else None
    if isinstance(version, str) and version.isdecimal() and float(version) > known:
        cause = (
            f"This file is in format {version}, and this Splitmark reads up to {known}. Upgrade Splitmark."
        )
        raise document.error(cause, "format")


def _kind(document: Document, spec: ProblemSpec) -> str:
    inferred = "numeric" if spec.steps else "choice" if spec.options else "written"
    kind = spec.kind or inferred
    if not (spec.kind or spec.steps or spec.options or spec.answer or spec.rubric):
        raise document.error("A problem needs `steps`, or `options` and `answer`, or `answer` and `rubric`.")
    for key in ("question", *_NEEDED_KEYS[kind]):
        if not getattr(spec, key):
            raise document.error(f"A {kind} problem needs `{key}`.", key)
    foreign = spec.model_fields_set & (set().union(*_KEYS_OF_KIND.values()) - _KEYS_OF_KIND[kind])
    if foreign:
        raise document.error(f"`{min(foreign)}` does not belong in a {kind} problem.", min(foreign))
    if spec.steps and all(step.share == 0 for step in spec.steps.values()):
        raise document.error("At least one step needs a `share` above zero.", "steps")
    return kind


def _scheme(spec: ProblemSpec, kind: str) -> Scheme:
    if spec.scheme is None and kind == "written":
        return scheme_from_rubric(spec.rubric)
    scheme = parse_scheme(_DEFAULT_SCHEMES[kind] if spec.scheme is None else spec.scheme)
    if kind == "numeric":
        check_numeric_scheme(scheme)
    return scheme


def _condition(context: Context, index: int) -> Condition:
    text = context.spec.require[index]
    with context.at("require", index):
        return Condition(context.condition(text), text, context.document.place("require", index))


def _particulars(context: Context, kind: str, scheme: Scheme) -> dict[str, Any]:
    spec = context.spec
    if kind == "written":
        rubric = build_rubric(context, scheme)
        all_lists = all(point.is_list for point in rubric)
        if spec.marking == "terms" and not all(item.terms for point in rubric for item in point.items):
            raise context.document.error("To be marked by terms, every point needs `terms`.", "marking")
        return {"rubric": rubric, "marked_by_terms": spec.marking == "terms" if spec.marking else all_lists}
    if kind == "choice":
        with context.at("options"):
            if not 2 <= len(set(spec.options)) == len(spec.options) <= len(OPTION_LETTERS):
                raise SplitmarkError(f"There must be 2 to {len(OPTION_LETTERS)} options, all different.")
        if spec.answer not in spec.options:
            raise context.document.error("`answer` must repeat the right option word for word.", "answer")
        options = tuple(context.prose(text, "options", index) for index, text in enumerate(spec.options))
        return {"options": options, "right_option": spec.options.index(spec.answer), "shuffle": spec.shuffle}
    return {}
