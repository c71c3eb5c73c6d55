"""Coverage-guided fuzzing of the formula parser. Needs the `fuzz` extra.

Run from the project's root:  python -m tests.fuzz.fuzz_formulas -max_total_time=120
"""

import atheris

from tests.fuzz.text_fuzzing import fuzz_text

with atheris.instrument_imports(include=["bank"]):
    from tests.bank.promises import FORMULA_FRAGMENTS as FRAGMENTS
    from tests.bank.promises import check_formula

SEEDS = ["2*pi*N/60", "cbrt(16*L/(pi*x))", "L*sin(t) if side == 'up' else 0", "atan2(x, 2)"]


if __name__ == "__main__":
    fuzz_text(check_formula, FRAGMENTS, SEEDS)
