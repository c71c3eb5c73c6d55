"""Feeds a parser text made of its own fragments, or any UTF-8."""

import sys
import tempfile
from pathlib import Path

import atheris


def fuzz_text(check, fragments, seeds):
    def read_one(data):
        """After an even first byte, a high byte is a whole fragment. After an odd one, the rest is UTF-8."""
        if data[:1] and data[0] % 2:
            check(data[1:].decode(errors="replace"))
        else:
            check("".join(chr(byte) if byte < 128 else fragments[byte % len(fragments)] for byte in data[1:]))

    with tempfile.TemporaryDirectory() as corpus:
        for number, seed in enumerate(seeds):
            Path(corpus, str(number)).write_bytes(b"\0" + seed.encode())
        atheris.Setup([sys.argv[0], corpus, "-max_len=220", "-timeout=10", *sys.argv[1:]], read_one)
        atheris.Fuzz()
