"""Runs each baseline beside Splitmark, on Linux: python -m tests.benchmarks [NAME]...

With no name it runs the quick ones. docs/performance.md has the figures.
"""

import statistics
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl

from bank.drawing import draw_many
from bank.loading import load_bank
from tests.benchmarks.latex_baseline import page_count, time_pdflatex
from tests.benchmarks.practice_load import practice_load
from tests.benchmarks.workload import fill_table, fill_workbooks, generate, timed


def seconds_for(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def generating(scratch):
    ours, exam = generate(scratch / "class", 60)
    theirs, their_pages = time_pdflatex(exam, scratch / "latex")
    yield f"generate, 60 students: {ours}, {page_count(exam.folder.glob('*/*.pdf'))} pages"
    yield f"pdflatex: {theirs:.1f} s, {their_pages} pages; {theirs / ours.seconds:.1f} times as long"


def drawing(scratch):
    problems = [problem for problem in load_bank().values() if problem.kind == "numeric"]
    ways = {
        "all at once, as generate does": lambda problem: draw_many(problem, range(200)),
        "draw(0), draw(1), ...": lambda problem: list(map(problem.draw, range(200))),
        "scattered seeds, one at a time": lambda problem: list(map(problem.draw, range(0, 1400, 7))),
    }
    for way, work in ways.items():
        rates = [200 / seconds_for(partial(work, problem)) for problem in problems]
        overall = statistics.harmonic_mean(rates)
        yield f"variants a second, {way}: {overall:,.0f} over the bank; slowest problem {min(rates):,.0f}"
    yield f"lint of the whole bank: {timed('lint').seconds:.1f} s"


def grading(scratch):
    _, exam = generate(scratch / "class", 1000, "--no-pdf")
    sent = fill_workbooks(exam)
    ours = timed("grade", exam.folder, sent).seconds
    yield f"grade, 1,000 workbooks: {ours:.1f} s"
    for read_only in (False, True):

        def read_all(read_only=read_only):
            for path in sent.iterdir():
                list((book := openpyxl.load_workbook(path, read_only=read_only)).active.values)
                book.close()

        theirs = seconds_for(read_all)
        yield f"openpyxl, read_only={read_only}: {theirs:.1f} s; grade takes {ours / theirs:.2f} times that"


def starting(scratch):
    for arguments in (["--help"], ["list"], ["show", "governors/porter-range"]):
        command = [sys.executable, "-m", "splitmark", *arguments]
        runs = [
            seconds_for(lambda command=command: subprocess.run(command, capture_output=True, check=True))
            for _ in range(7)
        ]
        yield f"{arguments[0]}: {statistics.median(runs):.2f} s"


def _issue_and_grade(scratch, students, *options):
    issued, exam = generate(scratch / str(students), students, *options)
    yield f"generate, {students:,} students: {issued}"
    yield f"grade them from one table: {timed('grade', exam.folder, fill_table(exam))}"
    sizes = {path: path.stat().st_size / 1e6 for path in exam.folder.rglob("*")}
    yield f"on disk: {sum(sizes.values()):,.0f} MB, the record {sizes[exam.folder / 'exam.sqlite']:,.0f} MB"


def growing(scratch):
    for students in (60, 600):
        yield from _issue_and_grade(scratch, students)


def memory(scratch):
    return _issue_and_grade(scratch, 5000)


def board(scratch):
    return _issue_and_grade(scratch, 100_000, "--no-pdf", "--no-sheets")


def practising(scratch):
    for questions, pause in ((2, 3.0), (5, 0.0)):
        yield f"practice, {pause:g} s between clicks: {practice_load(60, questions, pause)}"


QUICK = {"generate": generating, "draw": drawing, "grade": grading, "start": starting, "practice": practising}
ALL = QUICK | {"growth": growing, "memory": memory, "board": board}

if __name__ == "__main__":
    if unknown := set(sys.argv[1:]) - set(ALL):
        sys.exit(f"There is no benchmark {', '.join(unknown)}. Choose from: {', '.join(ALL)}.")
    for name in sys.argv[1:] or QUICK:
        with TemporaryDirectory() as scratch:
            for line in ALL[name](Path(scratch)):
                print(line, flush=True)
