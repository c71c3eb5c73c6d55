"""Coverage-guided fuzzing of the formula parser. Needs the `fuzz` extra.

Run from the project's root:  python -m tests.fuzz.fuzz_formulas -max_total_time=120
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["bank"]):
    from tests.bank.promises import FORMULA_FRAGMENTS as FRAGMENTS
    from tests.bank.promises import check_formula

SEEDS = ["2*pi*N/60", "cbrt(16*L/(pi*x))", "L*sin(t) if side == 'up' else 0", "atan2(x, 2)"]


def read_one(data):
    """After an even first byte, a high byte is a whole fragment. After an odd one, the rest is UTF-8."""
    if data[:1] and data[0] % 2:
        check_formula(data[1:].decode(errors="replace"))
    else:
        check_formula(
            "".join(chr(byte) if byte < 128 else FRAGMENTS[byte % len(FRAGMENTS)] for byte in data[1:])
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(SEEDS):
            Path(corpus, str(number)).write_bytes(b"\0" + seed.encode())
        atheris.Setup([sys.argv[0], corpus, "-max_len=220", "-timeout=10", *sys.argv[1:]], read_one)
        atheris.Fuzz()
