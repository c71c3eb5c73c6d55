"""Coverage-guided fuzzing of the scheme parser. Needs the `fuzz` extra.

Run from the project's root:  python -m tests.fuzz.fuzz_schemes -max_total_time=120
"""

import atheris

from tests.fuzz.text_fuzzing import fuzz_text

with atheris.instrument_imports(include=["bank"]):
    from tests.bank.promises import SCHEME_FRAGMENTS as FRAGMENTS
    from tests.bank.promises import check_scheme

SEEDS = ["Data 1 + Equ 3 + Ans 5", "Exp 6 or Diagram 6", "Fig 2x4.5", "1½ marks"]


if __name__ == "__main__":
    fuzz_text(check_scheme, FRAGMENTS, SEEDS)
