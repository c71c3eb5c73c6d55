"""Lints problems and blueprints, and proves that their formulas and figures can be printed."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from bank.building.figures import pictures_in
from bank.building.problem import build_problem
from bank.errors import SplitmarkError
from bank.lint import Finding, Sample, lint_problem
from bank.lint.finding import error
from bank.loading import is_blueprint, load_bank
from bank.problem import Problem
from bank.prose import MATH
from bank.symbols import symbol_latex
from bank.variant import Variant
from bank.yamlfile import Document, KeyPath, read_yaml
from generator.blueprint import blueprint_from, settle
from generator.pages.key import solution
from generator.typeset.browser import Browser
from generator.typeset.fonts import MATH_FACE, TEXT_FACES
from generator.typeset.insets import Inset, formula_inset, set_insets
from generator.typeset.layouts import render_layout
from generator.typeset.pdf import COLUMN_MM, Print
from generator.typeset.pictures import check_names, picture_of

_WORDINGS_PRINTED = 4
_FIGURES_DRAWN = 10
_LAST_GREEK = "\u03ff"


def lint_file(path: Path, problem_id: str, bank_folders: Sequence[Path] = ()) -> list[Finding]:
    try:
        document = read_yaml(path)
        if is_blueprint(document):
            plan = settle(blueprint_from(document), bank := load_bank(bank_folders), seed="lint")
            for place in plan.places.values():
                bank[place.problems[0]].draw("lint")
            return []
        problem = build_problem(problem_id, document, pictures_in(path.parent))
    except SplitmarkError as fault:
        return [error("format", fault.cause, fault.place or str(path))]
    findings = proofread(problem)
    if findings and findings[-1].code == "print" and findings[-1].place == problem.file:
        return [*findings[:-1], *(list(_bad_formulas(document, document.data, ())) or findings[-1:])]
    return findings


def _bad_formulas(document: Document, data: object, path: KeyPath) -> Iterator[Finding]:
    """Printing knows no lines, so a fault in LaTeX is looked for again in the file's own text."""
    if isinstance(data, dict | list):
        for key, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _bad_formulas(document, inner, (*path, key))
    elif isinstance(data, str):
        text = re.sub(r"\{\{[^{}]*\}\}|\{%[^{}]*%\}", " 1 ", data)
        try:
            for latex in (
                [symbol_latex(data)] if path[-1] == "symbol" else [f[2] for f in MATH.finditer(text)]
            ):
                set_insets([formula_inset(latex, True, COLUMN_MM)])[0].close()
        except SplitmarkError as fault:
            yield error("print", fault.cause, document.place(*path))


def proofread(problem: Problem) -> list[Finding]:
    findings, sample = lint_problem(problem)
    try:
        if sample:
            _print_samples(sample)
    except SplitmarkError as fault:
        findings.append(error("print", fault.cause, fault.place or problem.file))
    return findings


def _print_samples(sample: Sample) -> None:
    for figure in sample.problem.figures:
        check_names(figure)
    for variant in [variant for variants in sample.by_wording for variant in variants[:_FIGURES_DRAWN]]:
        for figure in sample.problem.figures:
            picture_of(figure, variant)
    _typeset([variants[0] for variants in sample.by_wording[:_WORDINGS_PRINTED]])


def _typeset(variants: Sequence[Variant]) -> None:
    solutions = [solution(variant, "1", variant.problem.marks) for variant in variants]
    on_paper = Print()
    render_layout("pages/solutions.html", show=on_paper, solutions=solutions)
    render_layout("pages/solutions.html", show=Browser(), solutions=solutions[:1])
    for step in variants[0].problem.steps.values():
        on_paper.prose(variants[0].render(step.hint))
    for inset in on_paper.insets:
        _check_letters(inset)
    if on_paper.insets:
        set_insets(list(on_paper.insets))[0].close()


def _check_letters(inset: Inset) -> None:
    """Formulas and figures are set without the system's fonts, so another script would print as boxes."""
    is_svg = "<svg" in inset.code
    shown = "".join(re.findall(r"<text\b[^>]*>(.*?)</text>", inset.code)) if is_svg else inset.code
    foreign = {letter for letter in set(shown) if letter > _LAST_GREEK and letter.isalpha()}
    if foreign and (lacking := sorted(foreign - _letters_in_fonts())):
        raise SplitmarkError(
            f"{inset.what} cannot print {' '.join(lacking[:10])}. Put those words in the text or a caption."
        )


@cache
def _letters_in_fonts() -> frozenset[str]:
    from fontTools.ttLib import TTFont

    faces = (TEXT_FACES["normal", "normal"], MATH_FACE)
    return frozenset(chr(code) for face in faces for code in TTFont(face, lazy=True).getBestCmap())
