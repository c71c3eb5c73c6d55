"""The exam, the class and the answers that the benchmarks use, and a way to time a whole command."""

import csv
import os
import random
import subprocess
import sys
import time
from typing import NamedTuple

import psutil

from generator.exam import open_exam
from generator.sheets.writing import fill_workbook
from grader.grading.grade import expected_of
from grader.simulation import keyed, worked_answers

# One from each topic that has numeric problems, bar mechanisms.
PROBLEMS = """
    shafts/diameter-for-peak-torque fasteners/cylinder-cover-studs bearings/journal-pressure-heat
    friction/plate-clutch-face-width belts/power-from-greatest-tension gears/spur-gear-dimensions
    cams/follower-shm flywheels/speed-limits governors/porter-range gyroscope/aeroplane-turn
    balancing/four-masses-one-plane vibration/whirling-speed
""".split()  # noqa: SIM905


class Timed(NamedTuple):
    """`megabytes` is the most that any one process held, workers included."""

    seconds: float
    cpu_seconds: float
    megabytes: int

    def __str__(self):
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.0f} s of CPU), {self.megabytes} MB"


def timed(*arguments):
    start, cpu_before, peak = time.perf_counter(), _cpu_of_children(), 0
    command = psutil.Popen(
        [sys.executable, "-m", "splitmark", *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    while True:
        try:
            status = command.wait(timeout=0.25)
            break
        except psutil.TimeoutExpired:
            peak = max([peak, *map(_peak_kilobytes, [command, *command.children(recursive=True)])])
    assert status == 0, arguments
    return Timed(time.perf_counter() - start, _cpu_of_children() - cpu_before, peak // 1024)


def _cpu_of_children():
    return os.times().children_user + os.times().children_system


def _peak_kilobytes(process):
    try:
        with open(f"/proc/{process.pid}/status") as status:  # noqa: PTH123
            return next((int(line.split()[1]) for line in status if line.startswith("VmHWM")), 0)
    except OSError:
        return 0


def generate(folder, students, *options):
    """Issues the twelve problems to a made-up class, in `folder`/exam."""
    folder.mkdir()
    questions = "".join(f"  - {{problem: {problem}, marks: 8}}\n" for problem in PROBLEMS)
    (folder / "exam.yaml").write_text(f"title: Benchmark\nduration: 3 hours\nquestions:\n{questions}")
    roster = "".join(f"{roll:06},Sample Student {roll}\n" for roll in range(students))
    (folder / "roster.csv").write_text(f"roll,name\n{roster}")
    took = timed(
        "generate",
        folder / "exam.yaml",
        "--roster",
        folder / "roster.csv",
        "--out",
        folder / "exam",
        "--seed",
        1,
        *options,
    )
    return took, open_exam(folder / "exam")


def answers_of(paper, equations):
    """Every box filled. One question in three has a slip, which is then carried forward."""
    luck, answers = random.Random(paper.roll), {}
    for label, variant in paper.questions.items():
        slips = {luck.choice(list(variant.steps)): luck.uniform(1.1, 1.9)} if luck.random() < 1 / 3 else {}
        answers |= keyed(label, worked_answers(variant, slips=slips, equations=equations))
    return answers


def fill_workbooks(exam):
    from joblib import Parallel, delayed

    def fill(roll):
        blank = (exam.folder / "sheets" / f"{roll}.xlsx").read_bytes()
        (sent / f"{roll}.xlsx").write_bytes(
            fill_workbook(blank, answers_of(exam.papers[roll], equations=True))
        )

    (sent := exam.folder.parent / "sent").mkdir()
    Parallel(n_jobs=os.cpu_count())(delayed(fill)(roll) for roll in exam.papers)
    return sent


def fill_table(exam):
    path = exam.folder.parent / "answers.csv"
    boxes = expected_of(exam).boxes
    keys = [f"{label}.{name}" for label, names in boxes.items() for name in sorted(names) if "." not in name]
    with path.open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, ["roll", *keys])
        writer.writeheader()
        for row in exam.rows():
            writer.writerow({"roll": row.roll, **answers_of(exam.edition.paper(row), equations=False)})
    return path
