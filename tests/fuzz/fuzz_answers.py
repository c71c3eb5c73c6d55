"""Coverage-guided fuzzing of the answer readers. Needs the `fuzz` extra.

Run from the project's root:  python -m tests.fuzz.fuzz_answers -max_total_time=180
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["grader.answers"]):
    from tests.grader.answers.promises import BOXES, FRAGMENTS, check_promises


def read_one(data):
    """The first byte picks the box. Of the rest, a high byte is a whole fragment and a low one is ASCII."""
    if not data:
        return
    box = BOXES[data[0] % len(BOXES)]
    if data[0] < 192:
        typed = "".join(chr(byte) if byte < 128 else FRAGMENTS[byte % len(FRAGMENTS)] for byte in data[1:])
    else:
        typed = data[1:].decode(errors="surrogateescape")
    check_promises(typed, box)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(["T1 = 2.5 kN", "=2*PI()*240/60", "1,234 x 10^-3 N/mm2", "b) cw"]):
            Path(corpus, str(number)).write_bytes(bytes([number]) + seed.encode())
        atheris.Setup([sys.argv[0], corpus, "-max_len=220", "-timeout=10", *sys.argv[1:]], read_one)
        atheris.Fuzz()
