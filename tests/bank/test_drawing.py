import hashlib
import json
import math
from collections import Counter
from itertools import count

import pytest

from bank import series
from bank.drawing import draw_many
from bank.errors import SplitmarkError
from bank.freezing import fingerprint, freeze, thaw
from bank.loading import load_bank
from tests.bank.samples import SHAFT, changed, problem_of

EVERY_SOURCE = problem_of("""
given:
  L: {from: 200, to: 350, step: 10, unit: mm}
  r: {from: 0.4*L, to: 0.8*L, step: 5, unit: mm}
  n: {values: [2, 3, 5]}
  spin: {choice: [left, right]}
  a: {}
  b: {}
  d: {formula: L/8, round: 5, unit: mm}
table: [{a: 1, b: 10}, {a: 2, b: 20}, {a: 3, b: 30}]
require: [n > a]
question: Which?
options: [w, x, y, z]
answer: x
""")


def sha(*parts):
    text = "".join(f"{len(str(part))}:{part}" for part in parts)
    return int(hashlib.sha256(text.encode()).hexdigest()[:16], 16)


def splitmix(state):
    state = (state ^ state >> 30) * 0xBF58476D1CE4E5B9 % 2**64
    state = (state ^ state >> 27) * 0x94D049BB133111EB % 2**64
    return state ^ state >> 31


def drawn_in_plain_python(seed):
    for attempt in count(1):
        state = splitmix((sha("draw", seed) + attempt * 0x9E3779B97F4A7C15) % 2**64)

        def pick(name, values, state=state):
            return values[splitmix(state ^ sha("given", name)) % len(values)]

        length = pick("L", range(200, 351, 10))
        radius = pick("r", [r for r in range(0, 400, 5) if 4 * length <= 10 * r <= 8 * length])
        n, a, spin = pick("n", [2, 3, 5]), pick("", [1, 2, 3]), pick("spin", ["left", "right"])
        if n > a:
            d = (length + 20) // 40 * 5
            return {"L": length, "r": radius, "n": n, "spin": spin, "a": a, "b": 10 * a, "d": d}


def test_the_reference_gives_splitmix64s_first_output_for_seed_zero():
    assert splitmix(0x9E3779B97F4A7C15) == 0xE220A8397B1DCDAF


def test_draws_never_move():
    """A failure here means that a seed no longer gives the papers that it gave."""
    seeds = [*range(200), "007", "F24/ME/02", "ଓଡ଼ିଆ", ""]
    for seed, variant in zip(seeds, draw_many(EVERY_SOURCE, seeds), strict=True):
        assert variant.given == drawn_in_plain_python(seed) == EVERY_SOURCE.draw(seed).given
        order = sorted(range(4), key=lambda index: sha("option", "sample", seed, index))
        assert variant.options == tuple("wxyz"[index] for index in order)
        assert variant.options[variant.right_option] == "x"


def test_a_range_is_drawn_evenly_in_round_numbers_with_both_ends():
    problem = problem_of(
        "given: {x: {from: -0.2, to: 0.3, step: 0.1}}\nquestion: q\nsteps: {y: {formula: x}}"
    )
    counts = Counter(variant.given["x"] for variant in draw_many(problem, range(6000)))
    assert sorted(counts) == [-0.2, -0.1, 0, 0.1, 0.2, 0.3]
    assert all(880 < times < 1120 for times in counts.values())


def test_a_condition_on_a_step_binds_draws_but_not_solving():
    problem = problem_of(changed(SHAFT, "250 kW", "20 kW"))
    for variant in draw_many(problem, range(100)):
        power = variant.given["T"] * variant.given["N"] * math.pi / 30_000
        assert variant.steps["P"] == pytest.approx(power) and power <= 20
    assert problem.solve({"T": 3000, "N": 1000}).steps["P"] == pytest.approx(100 * math.pi)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"T": 1}, "needs a value for 'N'"),
        ({"t": 1}, "Did you mean 'T'"),
        ({"T": "x", "N": 1}, "a number in"),
    ],
)
def test_solving_refuses_bad_givens(given, words):
    with pytest.raises(SplitmarkError, match=words):
        problem_of(SHAFT).solve(given)


@pytest.mark.parametrize(("angle", "wrapped"), [(-30, 330), (360, 0), (725, 5)])
def test_a_direction_wraps(angle, wrapped):
    text = "given: {a: {value: 1, unit: deg}}\nquestion: q\nsteps: {b: {formula: a, unit: deg, wraps: 360}}"
    assert problem_of(text).solve({"a": angle}).steps["b"] == pytest.approx(wrapped)


def test_a_frozen_problem_keeps_its_series_gravity_and_picture(monkeypatch):
    frozen = freeze(problem_of("""
question: q
figure: own.png
steps: {d: {formula: "next_size(101 mm, shaft)", unit: mm}, W: {formula: 2 kg*(g), unit: N}}
"""))  # fmt: skip
    monkeypatch.setitem(series.SERIES, "shaft", series.SERIES["bolt"])
    monkeypatch.setattr("bank.building.context.GRAVITY", 10.0)
    problem = thaw(json.dumps(json.loads(frozen)))
    assert problem.draw(1).steps == {"d": 110, "W": 19.62}
    assert problem.figures[0].content == b"picture"


def test_a_fingerprint_follows_content_and_not_comments():
    texts = [SHAFT, f"# A note\n{SHAFT}", changed(SHAFT, "2000", "2010")]
    first, commented, edited = (fingerprint(problem_of(text)) for text in texts)
    assert first == commented != edited


def test_counting_through_seeds_gives_what_each_seed_gives_alone():
    problem = load_bank()["governors/porter-range"]
    seeds = [*range(70), 5, 6, 7, 200, 8]
    assert [problem.draw(seed) for seed in seeds] == [problem.draw(str(seed)) for seed in seeds]
