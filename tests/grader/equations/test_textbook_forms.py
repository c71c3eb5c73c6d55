"""Textbook equations typed into the bank's boxes, where other terms and loose notation come into play."""

import pytest

from bank.loading import load_bank
from grader.equations import judge_equation
from tests.grader.equations.samples import student

BANK = load_bank()
# fmt: off
CASES = [
    # A stray term does not hide behind a rounded constant.
    ("governors/porter-range-friction", "N1", "N1² = (mg+Mg-f)/(mg) × 895/h1", "wrong"),
    ("governors/porter-range-friction", "N1", "N1² = (mg+Mg+f)/(mg) × 895/h1", "wrong"),
    ("governors/porter-range-friction", "N1", "N1² = (mg+Mg)/(mg) × 895/h1", "right"),
    ("governors/porter-range-friction", "N1_friction", "N1² = (mg+Mg-f)/(mg) × 895/h1", "right"),
    # A later step is never right, unless it only spells this one.
    ("shafts/diameter-from-power", "T", "T = πτd³/16", "wrong"),
    ("gears/reverted-train-speed", "N4", "N4 = eN1", "wrong"),
    ("gears/reverted-train-speed", "N4", "N4 = eN1 where e = T1T3/(T2T4)", "right"),
    ("belts/power-from-initial-tension", "T2", "T1 + T2 = 2T0", "review"),
    ("gyroscope/two-wheeler-heel-angle", "C_weight", "Cr = mgh sinθ", "review"),
    ("gyroscope/two-wheeler-heel-angle", "C_weight", "Cr = 2mgh sinθ", "wrong"),
    ("gyroscope/four-wheeler-limiting-speed", "c_cent", "Cc = m u² h/R", "review"),
    # A helper that rests on the step is written out.
    ("friction/cone-clutch-size", "b", "T = μ Wn R", "right"),
    ("friction/cone-clutch-size", "b", "T = 2μ Wn R", "wrong"),
    ("friction/cone-clutch-size", "b", "b = Wn/(2πRp)", "review"),
    # True, but not quite about the step.
    ("shafts/diameter-from-twist", "d", "T/J = Gθ/L", "review"),
    ("shafts/diameter-from-twist", "d", "T/J = GθL", "wrong"),
    ("mechanisms/grashof-check", "extremes", "s + l ≤ p + q", "review"),
    ("balancing/four-masses-one-plane", "sum_H", "ΣH = Σ m r cosθ", "review"),
    # Notation.
    ("shafts/bending-and-torsion", "M", "M = W a b/L where b = L - a", "right"),
    ("balancing/locomotive-effects", "tractive", "FT = ±√2(1-c)mω²r", "right"),
    ("balancing/locomotive-effects", "tractive", "FT = +/- √2(1-c)mω²r", "right"),
    ("governors/porter-range-friction", "N1_friction", "N1² = (mg+Mg±f)/(mg) × 895/h1", "review"),
    ("governors/porter-offset-range", "tan_beta2", "tan β2 = (r2-dl)/√(Ll² - (r2-dl)²)", "right"),
    ("governors/watt-height", "height_fall", "Change in height = h1-h2", "right"),
    ("governors/watt-speed-change-angle", "speed_change", "% change = (N2-N1)/N1 × 100", "right"),
    ("governors/porter-range-friction", "h2", "h2 = √(L² - rmax²)", "right"),
    ("governors/porter-range-friction", "h2", "h2 = √(L² - rmin²)", "review"),
]
SAMPLES = [
    ("muff", "use", "S.O.S = τc/τ", "right"),
    ("shaft", "T", "T.N = 60P/2π", "right"),
    ("shaft", "T", "T.N = P", "review"),
    ("belt", "omega", "ω = ω", "wrong"),
    ("porter", "N2", "ω2 = 2πN2/60", "review"),
    ("porter", "spread", "r1 + r2 = r3 + r4", "review"),
]
# fmt: on


@pytest.mark.parametrize(("problem_id", "step", "typed", "verdict"), CASES)
def test_verdict_in_the_bank(problem_id, step, typed, verdict):
    problem = BANK[problem_id]
    judgement = judge_equation(problem.draw(seed=1), problem.steps[step], typed)
    assert judgement.verdict == verdict, judgement.reason


@pytest.mark.parametrize(("name", "step", "typed", "verdict"), SAMPLES)
def test_verdict_in_a_sample(name, step, typed, verdict):
    variant = student(name)
    judgement = judge_equation(variant, variant.problem.steps[step], typed)
    assert judgement.verdict == verdict, judgement.reason


@pytest.mark.parametrize(
    ("layout", "right", "wrong"),
    [("between", "UM = U - UL", "UM = UL - U"), ("outside", "UM = UL - U", "UM = U - UL")],
)
def test_draws_keep_the_layout_that_an_earlier_step_turns_on(layout, right, wrong):
    problem = BANK["balancing/single-mass-two-planes"]
    variant = problem.solve({"m": 40, "r": 180, "layout": layout, "a": 200, "d": 500, "r_L": 240, "r_M": 300})
    verdicts = [judge_equation(variant, problem.steps["mr_M"], typed).verdict for typed in (right, wrong)]
    assert verdicts == ["right", "wrong"]
