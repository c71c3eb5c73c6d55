"""A small answer sheet, and ways to make the files that people send."""

import io
import shutil
import subprocess
import zipfile

import pytest
from openpyxl import Workbook, load_workbook

from generator.sheets.layout import AnswerSheet, Box, SheetQuestion

QUESTIONS = (
    SheetQuestion(
        "1", "1", "Unit of torque", 1, (Box("answer", "option", "Your choice", "", "", ("A", "B", "C")),)
    ),
    SheetQuestion(
        "2a",
        "2 (a)",
        "Gyroscopic couple on an aeroplane that turns",
        9,
        (
            Box("m", "data", "mass of the propeller", "m", "kg"),
            Box("M", "data", "mass of the engine and all the parts that rotate with it", "M", "kg"),
            Box("omega", "step", "Angular speed", "ω", "rad/s", has_equation=True),
            Box("C", "step", "Gyroscopic couple", "C", "N·m", has_equation=True, asked=True),
            Box("effect", "step", "Effect", "", "", ("nose rises, tail dips", "nose dips"), asked=True),
        ),
        note="Answer any one of 2 (a) and 2 (b).",
    ),
    SheetQuestion(
        "2b", "2 (b)", "Governor and flywheel", 4.5, (Box("answer", "written", "Your answer", "", ""),)
    ),
)
BOXES = {
    "1": frozenset({"answer"}),
    "2a": frozenset({"m", "M", "omega", "omega.equ", "C", "C.equ", "effect"}),
    "2b": frozenset({"answer"}),
}
ANSWERS = {
    "1.answer": "B",
    "2a.m": "1/2",
    "2a.M": "020.50",
    "2a.omega": "251.3 rad/s",
    "2a.omega.equ": "=2πN/60",
    "2a.effect": "nose dips",
    "2b.answer": "A governor  holds the <mean> speed.\nA flywheel smooths each cycle.",
}


def answer_sheet(roll="007", exam_id="exam-1", name="Sample Student 1"):
    return AnswerSheet(exam_id, "Theory of Machines, class test", roll, name, QUESTIONS)


def saved(workbook):
    buffer = io.BytesIO()
    workbook.save(buffer)
    return buffer.getvalue()


def opened(data):
    return load_workbook(io.BytesIO(data))


def xlsx(rows, formats=None):
    workbook = Workbook()
    for row in rows:
        workbook.active.append(row)
    for address, number_format in (formats or {}).items():
        workbook.active[address].number_format = number_format
    return saved(workbook)


def zipped(members):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def through_libreoffice(data, suffix, folder):
    """The xlsx file as LibreOffice saves it in another format, or the same one."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    (folder / "sent.xlsx").write_bytes(data)
    profile = f"-env:UserInstallation={(folder.parent / 'libreoffice').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", "out", "sent.xlsx"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True, timeout=180)
    return (folder / "out" / f"sent.{suffix}").read_bytes()
