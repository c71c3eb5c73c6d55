"""The same papers and keys as LaTeX sources, as a LaTeX-based exam tool would write them."""

import re
import subprocess
import time

import pikepdf

from bank.numbers import marks_text
from bank.prose import MATH
from generator.pages.key import solutions
from generator.typeset.insets import picture_inset, set_insets
from generator.typeset.pictures import picture_of

PREAMBLE = r"""\documentclass[11pt,a4paper]{article}
\usepackage[margin=17mm]{geometry}
\usepackage{mathptmx,amsmath,amssymb,graphicx,longtable}
\setlength\parindent{0pt}
\makeatletter\AtEndDocument{\label{last}}
\def\@oddfoot{\hfil Page \thepage\ of \pageref{last}\hfil}\makeatother
\begin{document}
"""
# Symbols that the standard fonts lack become a letter; that costs LaTeX the same.
BEYOND_LATIN_1 = re.compile("[^\x00-\xff]")


def plain(text):
    return re.sub(r"([%&#_])", r"\\\1", text).replace("**", "")


def prose(text):
    pieces = MATH.split(text)
    return "".join(
        plain(piece) if index % 3 == 0 else f"${piece}$"
        for index, piece in enumerate(pieces)
        if index % 3 != 1
    )


def figures(variant, on_paper, folder, name):
    """Drawn beforehand as PDFs, so that LaTeX is not charged for drawing them."""
    shown = [figure for figure in variant.problem.figures if figure.on_paper == on_paper]
    for number, figure in enumerate(shown):
        if not (path := folder / f"{name}-{on_paper}-{number}.pdf").exists():
            set_insets([picture_inset(picture_of(figure, variant), 120)])[0].save(path, force_version="1.5")
        yield rf"\par\centerline{{\includegraphics{{{path.name}}}}}"


def write_sources(plan, paper, folder):
    head = rf"\centerline{{\Large\bf {plan.title}}}Name: {paper.name}\hfill Roll: {paper.roll}\par"
    on_paper, in_key = [], []
    for label, solution in solutions(plan, paper).items():
        variant, marks, name = solution.variant, marks_text(solution.marks), f"{paper.stem}-{label}"
        question = prose(variant.question) + "".join(figures(variant, True, folder, name))
        on_paper.append(
            rf"\medskip\makebox[9mm][l]{{\bf {label}.}}\parbox[t]{{150mm}}{{{question}}}\hfill {marks}\par"
        )
        in_key.append(rf"\hline {label} & {question} & & & {marks}\\")
        in_key += [rf"& {figure} & & &\\" for figure in figures(variant, False, folder, name)]
        for row in solution.indicators:
            if row.line:
                words = rf"{prose(row.line.label)}\par {prose(row.line.explain)}"
                text = rf"{words}\par $\displaystyle {row.line.latex}$"
            else:
                text = "Data: " + ", ".join(
                    f"${each.symbol} = {variant.latex(each.name)}$" for each in variant.data
                )
            in_key.append(rf"\cline{{2-4}} & {text} & {row.split_up} & {marks_text(row.marks or 0)} &\\")
    table = r"\begin{longtable}{|c|p{118mm}|p{16mm}|c|c|}\hline Qn & Step & Split & Sub & Total\\\endhead"
    bodies = {"paper": on_paper, "key": [table, *in_key, r"\hline\end{longtable}"]}
    for kind, lines in bodies.items():
        source = BEYOND_LATIN_1.sub("x", "\n".join([PREAMBLE, head, *lines, r"\end{document}"]))
        (path := folder / f"{paper.stem}-{kind}.tex").write_text(source, encoding="utf-8")
        yield path


def time_pdflatex(exam, folder):
    """Seconds to run pdflatex twice on each source in turn, and the pages that it made."""
    sources = []
    for paper in exam.papers.values():
        # A folder each, since TeX searches all of its folder for every file that it cannot find.
        (own := folder / paper.stem).mkdir(parents=True)
        sources += write_sources(exam.plan, paper, own)
    start = time.perf_counter()
    for path in sources:
        for _ in range(2):
            command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", path.name]
            subprocess.run(command, cwd=path.parent, stdout=subprocess.DEVNULL, check=True)
    seconds = time.perf_counter() - start
    return seconds, page_count(path.with_suffix(".pdf") for path in sources)


def page_count(paths):
    pages = 0
    for path in paths:
        with pikepdf.open(path) as pdf:
            pages += len(pdf.pages)
    return pages
