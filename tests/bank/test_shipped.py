import math
import re
from collections import Counter

import pytest

from bank.drawing import draw_many
from bank.freezing import freeze, thaw
from bank.lint import examples
from bank.listing import entry_of
from bank.loading import load_bank
from bank.series import SERIES
from bank.working import working
from tests.bank.calculator import calculate

BANK = load_bank()
by_topic = pytest.mark.parametrize("topic", BANK.topics)


def problems_in(topic):
    return [BANK[problem_id] for problem_id in BANK.ids_in(topic)]


@by_topic
def test_every_example_holds(topic):
    for problem in problems_in(topic):
        assert problem.examples or problem.kind != "numeric", problem.id
        assert not list(examples.check(problem))


@by_topic
def test_there_are_five_problems_of_two_marks(topic):
    assert Counter(problem.marks for problem in problems_in(topic))[2] >= 5


@by_topic
def test_frozen_and_listed_problems_are_the_same_problems(topic):
    for problem in problems_in(topic):
        before, after = problem.draw(3), thaw(freeze(problem)).draw(3)
        for field in ("given", "steps", "question", "options"):
            assert getattr(after, field) == getattr(before, field)
        entry = entry_of(problem.id, BANK.files[problem.id])
        assert (entry.kind, entry.marks, entry.title) == (problem.kind, problem.marks, problem.title)


def sizes_of(problem):
    """Every series as printed, of which the step's formula names one."""
    own = problem.source.get("series", {})
    return {name: each.sizes for name, each in SERIES.items()} | {
        name: [float(size) for size in each["values"]] for name, each in own.items()
    }


def is_bare_result(side):
    return re.fullmatch(
        r"(-?[0-9.]+)(?: \\times 10\^\{(-?\d+)\})?(\^\{\\circ\}|\\%|\\ \\text\{[^}]*\})?", side
    )


def check_numbers_line(variant, line):
    """Returns whether the line has numbers to type in."""
    sides = list(line.sides)
    results = [is_bare_result(side) for side in sides]
    at = max((index for index, result in enumerate(results) if not result), default=None)
    if at is None or at == len(sides) - 1:
        return False
    written = variant.problem.source.get("steps", {}).get(line.name, {}).get("formula", "")
    sizes = [
        size for name, each in sizes_of(variant.problem).items() if f"{name})" in written for size in each
    ]
    try:
        value = calculate(sides[at], sizes)
    except ValueError:
        # Only a line that copies one value, or is a constant, has symbols and no numbers.
        assert at == 0 and not re.search(r"\\frac|\\sqrt|\\times|\\,| [-+] ", sides[0]), line.latex
        return False
    digits, power, unit = results[at + 1].groups()
    scale = 10.0 ** int(power or 0)
    if unit == r"^{\circ}" and re.search(r"\\circ|\^\{-1\}", sides[at]):
        scale *= math.pi / 180
    # Trailing zeros are not printed, but a result is good to four figures.
    places = max(len(digits.partition(".")[2]), 3 - math.floor(math.log10(abs(float(digits)) or 1)))
    assert abs(value / scale - float(digits)) <= 0.5001 * 10**-places, f"{variant.problem.id}: {line.latex}"
    return True


@by_topic
def test_each_numbers_line_typed_into_a_calculator_gives_the_result_shown(topic):
    checked = [
        check_numbers_line(variant, line)
        for problem in problems_in(topic)
        for variant in draw_many(problem, range(8) if problem.steps else ())
        for line in working(variant)
    ]
    assert sum(checked) > 0.7 * len(checked)
