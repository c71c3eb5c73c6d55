"""Coverage-guided fuzzing of the equation judge. Needs the `fuzz` extra.

Run from the project's root:  python -m tests.fuzz.fuzz_equations -max_total_time=60
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grader.equations"]):
    from tests.grader.equations.promises import BOXES, FRAGMENTS, check_promises

SEEDS = [
    "T = 60P/2piN = 17825 N-m",
    "d = (16*17825/(pi 60))^1/3",
    "Tmax = (1+k)T where k = 25%",
    r"d = \sqrt[3]{\frac{16T}{\pi\tau}}",
    "tan^-1 |V/H|",
]


def judge_one(data):
    """The first byte picks the box. Of the rest, a high byte is a whole fragment and a low one is ASCII."""
    if not data:
        return
    if data[0] < 192:
        typed = "".join(chr(byte) if byte < 128 else FRAGMENTS[byte % len(FRAGMENTS)] for byte in data[1:])
    else:
        typed = data[1:].decode(errors="surrogateescape")
    check_promises(typed, *BOXES[data[0] % len(BOXES)])


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(SEEDS):
            Path(corpus, str(number)).write_bytes(bytes([number]) + seed.encode())
        atheris.Setup([sys.argv[0], corpus, "-max_len=120", "-timeout=20", *sys.argv[1:]], judge_one)
        atheris.Fuzz()
