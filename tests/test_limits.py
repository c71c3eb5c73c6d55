"""Past each limit the refusal names it. Every case runs in a process that is capped in memory and time."""

import io
import json
import os
import subprocess
import sys
import zipfile
from contextlib import ExitStack
from pathlib import Path

import pytest

resource = pytest.importorskip("resource")

MEMORY_BYTES = 1500 * 2**20
CPU_SECONDS_A_CASE = 20
ROOT = Path(__file__).parents[1]
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">%s</svg>'


def linted(text):
    from generator.proofreading import lint_file

    Path("p.yaml").write_text(text, encoding="utf-8")
    return " ".join(found.message for found in lint_file(Path("p.yaml"), "p") if found.severity == "error")


def problem(formula="x", **keys):
    given = {"x": {"from": 1, "to": 9}, "L": {"value": 2, "unit": "m"}}
    data = {"given": given, "question": "{{ x }} {{ L }}", "steps": {"y": {"formula": formula}}, **keys}
    return linted(json.dumps(data))


def blueprint(**keys):
    return linted(json.dumps({"title": "T", "questions": [{"pick": 1}], **keys}))


def chain(first, link, count):
    return {"h0": first, **{f"h{n + 1}": link.replace("#", f"h{n}") for n in range(count)}}


def aliases(first, link, count):
    return linted(
        f"a0: &a0 {first}\n"
        + "".join(f"a{n + 1}: &a{n + 1} {link}\n".replace("#", f"*a{n} ") for n in range(count))
    )


def picture(name, content):
    Path(name).write_bytes(content if isinstance(content, bytes) else (SVG % content).encode())
    return problem(figure=name)


def png(side):
    from PIL import Image

    Image.new("1", (side, side)).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


def embedded(content):
    from base64 import b64encode

    return f'<image href="data:image/png;base64,{b64encode(content).decode()}"/>'


def roster(text="", size=None):
    from generator.roster import read_roster

    Path("r.csv").write_text(f"roll,name\n{text}")
    if size:
        os.truncate("r.csv", size)
    return str(read_roster(Path("r.csv")))[:100]


def wide_workbook(rows):
    import xlsxwriter

    from generator.tables.reading import read_sheets

    with xlsxwriter.Workbook("w.xlsx") as workbook:
        workbook.add_worksheet().write_column(0, 16_383, [1] * rows)
    return str(len(read_sheets(Path("w.xlsx").read_bytes(), "w.xlsx")))


def zipped(members, method=zipfile.ZIP_STORED, claimed=None):
    with zipfile.ZipFile(file := io.BytesIO(), "w", method) as archive:
        for name, content in members:
            archive.writestr(name, content)
        archive.filelist[0].file_size = claimed or archive.filelist[0].file_size
    return file.getvalue()


def opened(content):
    from grader.submissions.files import open_files

    Path("s.zip").write_bytes(content)
    with ExitStack() as stack:
        return str(open_files(Path("s.zip"), "s.zip", stack)[0])


def nested(depth):
    return zipped([("in.zip", nested(depth - 1))] if depth else [("a.csv", b"a")])


def answer(text):
    from splitmark import read_value

    return str(read_value(text, unit="mm"))


def equation(text):
    from splitmark import load_bank, mark

    item = mark(load_bank()["shafts/diameter-from-power"].draw(1), answers={}, equations={"T": text}).items[
        "T"
    ]
    return f"{item.equation}: {item.equation_reason}"


def essay(text):
    from grader.written import assess_written
    from tests.bank.samples import problem_of

    return assess_written(
        problem_of("question: q\nanswer: a\nrubric: [{any: 1, of: [a]}]").draw(1), text, 1
    ).reason


USES = '<path id="u0"/>' + "".join(
    f'<g id="u{n + 1}">' + f'<use href="#u{n}"/>' * 10 + "</g>" for n in range(9)
)
STUDS = {"template": "cylinder-cover", "with": {"studs": "1e9"}}
SIZES = {"s": {"values": [n * n for n in range(1, 500)]}}
CASES = {
    "file size": (lambda: linted("#" * 2_000_000), "limit of 1,000,000 bytes"),
    "nesting": (lambda: linted("a: " + "[" * 100_000), "limit of 40 levels"),
    "nesting by aliases": (lambda: aliases("x", "[[[[#]]]]", 100), "limit of 40 levels"),
    "values by aliases": (lambda: aliases("x", "[#, #, #, #]", 30), "limit of 50,000 values"),
    "text by aliases": (lambda: aliases("x" * 19_000, "[#, #, #]", 8), "limit of 1,000,000 characters"),
    "text": (lambda: problem(title="x" * 20_001), "limit of 20,000 characters"),
    "text by series": (lambda: problem(series=SIZES, question="{{ series.s }}" * 1000), "limit of 20,000"),
    "open braces": (lambda: problem(question="{{" + " " * 19_000 + "x"), "never closed"),
    "if depth": (lambda: problem(question="{% if x > 1 %}" * 11), "limit of 10 levels"),
    "formula length": (lambda: problem("x + " * 300 + "x"), "limit of 1000 characters"),
    "formula parts": (lambda: problem("x+" * 200 + "x"), "limit of 300 parts"),
    "shared parts": (lambda: problem("(" * 25 + "x" + " in [1,2,3,4,5,6])" * 25), "limit of 300 parts"),
    "brackets": (lambda: problem("(" * 31 + "x" + ")" * 31), "depth limit of 30"),
    "signs": (lambda: problem("-" * 900 + "x"), "depth limit of 30"),
    "exponent": (lambda: problem("9^9^9^9"), "exponent limit of 100"),
    "exponent of a unit": (lambda: problem(let=chain("L", "#^100", 190)), "exponent limit of 100"),
    "drawn exponent": (lambda: problem("x^x^x^x"), "no finite value"),
    "doubling helpers": (lambda: problem("h60", let=chain("x", "# + #", 60)), "limit of 400 parts"),
    "deep helpers": (lambda: problem("h190", let=chain("x", "-(-#)", 190)), "depth limit of 80"),
    "steps": (lambda: problem(steps={f"y{n}": {"formula": "x"} for n in range(9000)}), "limit of 200 givens"),
    "conditions": (lambda: problem(require=["x > 0"] * 40_000), "limit of 200 entries"),
    "rubric": (lambda: problem(rubric=["a"] * 40_000), "limit of 200 entries"),
    "examples": (lambda: problem(examples=[{"given": {}, "steps": {}}] * 201), "limit of 200 entries"),
    "mistakes": (
        lambda: problem(steps={"y": {"formula": "x", "mistakes": [{"formula": "1", "say": "s"}] * 21}}),
        "limit of 20 entries",
    ),
    "series": (lambda: problem(series={"s": {"values": [1] * 501}}), "limit of 500 entries"),
    "range": (lambda: problem(given={"x": {"from": 0, "to": 1e300}}), "limit of 1,000,000,000,000 values"),
    "choices": (lambda: problem("1", given={"x": {"choice": ["a" * 19_000]}}), "limit of 2,000 characters"),
    "redraws": (lambda: problem(require="x > 10"), "limit of 20,000 redraws"),
    "unit": (lambda: problem(given={"x": {"value": 1, "unit": "m*" * 9000}}), "limit of 40 characters"),
    "symbol": (lambda: problem(given={"x": {"value": 1, "symbol": "x" * 201}}), "limit of 200 characters"),
    "scheme": (lambda: problem(scheme="Ans 1 + " * 999), "limit of 200 characters"),
    "latex length": (lambda: problem(explain=r"$\frac12" + "a" * 9000 + "$"), "limit of 5,000 characters"),
    "latex depth": (lambda: problem(explain="$" + r"\sqrt{" * 500 + "}" * 500 + "$"), "limit of 40 levels"),
    "latex without braces": (lambda: problem(explain="$" + r"\sqrt" * 900 + "2$"), "limit of 40 levels"),
    "latex scripts": (lambda: problem(explain=r"$\frac12" + "^a" * 2400 + "$"), "limit of 40 levels"),
    "figures": (lambda: problem(figure=[STUDS] * 13), "limit of 12 entries"),
    "template repeats": (lambda: problem(figure=STUDS), "limit of 1,000 repeated parts"),
    "picture size": (lambda: picture("a.png", bytes(5_000_001)), "limit of 5,000,000 bytes"),
    "pixels": (lambda: picture("a.png", png(5001)), "limit of 25,000,000 pixels"),
    "pixels within an svg": (lambda: picture("a.svg", embedded(png(5001))), "limit of 25,000,000 pixels"),
    "svg elements": (lambda: picture("a.svg", "<g/>" * 50_001), "limit of 50,000 elements"),
    "svg copies": (lambda: picture("a.svg", USES), "limit of 50,000 elements"),
    "svg depth": (lambda: picture("a.svg", "<g>" * 9000 + "</g>" * 9000), "limit of 100 levels"),
    "questions": (lambda: blueprint(questions=[{"pick": 300}] * 2), "limit of 500 questions"),
    "blueprint text": (lambda: blueprint(instructions="[" * 900_000), "limit of 20,000 characters"),
    "table size": (lambda: roster(size=257 * 2**20), "limit of 256 MB"),
    "roll": (lambda: roster("1" + "x" * 200 + ",a"), "limit of 200 characters"),
    "cell": (lambda: roster("1," + "x" * 100_001), "limit of 100,000 characters"),
    "columns": (lambda: roster("1," * 16_385), "limit of 16,384 columns"),
    "lines": (lambda: roster("\n" * 5_000_001), "limit of 5,000,000 lines"),
    "rows": (lambda: roster("1\n" * 500_001), "limit of 500,000 filled rows"),
    "cells": (lambda: wide_workbook(2000), "limit of 30,000,000 cells"),
    "zip expansion": (
        lambda: opened(zipped([("a", bytes(2**25))], zipfile.ZIP_DEFLATED)),
        "limit of 300 times",
    ),
    "zip unpacked": (lambda: opened(zipped([("a", b"a")], claimed=2**32)), "limit of 2,048 MB"),
    "zip members": (lambda: opened(zipped((str(n), b"") for n in range(250_001))), "limit of 250,000 files"),
    "zip depth": (lambda: opened(nested(3)), "limit of 3 zips"),
    "answer length": (lambda: answer("1" * 10**6), "longer than 200 characters"),
    "answer depth": (lambda: answer("(" * 50 + "1" + ")" * 50), "more than 12 deep"),
    "answer exponent": (lambda: answer("2 x 10^999"), "power above 99"),
    "answer parts": (lambda: answer("1=" * 20 + "1"), "more than 8 parts"),
    "equation length": (lambda: equation("T = " + "P*" * 50_000 + "P"), "too long"),
    "equation depth": (lambda: equation("T = " + "(" * 99 + "P" + ")" * 99), "too long"),
    "equation operations": (lambda: equation("T = " + "P*" * 150 + "P"), "too long"),
    "equation exponent": (lambda: equation("T = P^999999"), "review"),
    "written answer": (lambda: essay("a " * 50_000), "very long"),
}


def try_every_case():
    """Prints what each case is told. The system ends the process if one outruns a cap."""
    if sys.platform == "linux":
        resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    for name, (case, _) in CASES.items():
        used = sum(resource.getrusage(resource.RUSAGE_SELF)[:2])
        hard = resource.getrlimit(resource.RLIMIT_CPU)[1]
        resource.setrlimit(resource.RLIMIT_CPU, (int(used) + CPU_SECONDS_A_CASE, hard))
        try:
            message = case()
        except ValueError as error:
            message = str(error)
        print(json.dumps([name, message]), flush=True)


@pytest.fixture(scope="module")
def told(tmp_path_factory):
    done = subprocess.run(
        [sys.executable, __file__],
        cwd=tmp_path_factory.mktemp("limits"),
        env={**os.environ, "PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        text=True,
        check=False,
    )
    messages = dict(map(json.loads, done.stdout.splitlines()))
    assert done.returncode == 0, f"It ended after {list(messages)[-1:]}: {done.stderr[-500:]}"
    return messages


@pytest.mark.parametrize("name", CASES)
def test_past_a_limit_the_refusal_names_it(told, name):
    assert CASES[name][1] in told[name]


if __name__ == "__main__":
    try_every_case()
