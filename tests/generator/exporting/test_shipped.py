"""Every accepted range that is exported from the shipped bank agrees with the marker."""

from itertools import product

import pytest

import splitmark
from generator.exporting.cloze import gap, weights_of
from generator.exporting.one_box import asked_step, box_of
from generator.exporting.selection import distinct_variants
from grader.marking.closeness import band_of
from tests.generator.exporting.readers import gaps_in

BANK = splitmark.load_bank()


def verdict(variant, step, text):
    return splitmark.mark(variant, answers={step.name: text}).items[step.name].verdict


@pytest.mark.parametrize("topic", BANK.topics)
def test_the_marker_accepts_both_ends_of_each_range(topic):
    for problem in (BANK[each] for each in BANK.ids_in(topic) if BANK[each].steps):
        (variant,) = distinct_variants(problem, 1, "test")
        weights = weights_of(variant, problem.marks)
        for step in problem.steps.values():
            (read,) = gaps_in(gap(variant, step, weights[step.name], band_of))
            right = [each for each in read.answers if each.right]
            if step.choices:
                assert [each.text for each in right] == [variant.steps[step.name]]
                continue
            assert read.accepts(variant.steps[step.name]), (problem, step.name)
            for end in (end for each in right for end in each.ends):
                assert verdict(variant, step, f"{end:f}") == "right", (problem, step.name)
            for good, bad in product(right, (each for each in read.answers if not each.right)):
                assert bad.ends[1] < good.ends[0] or good.ends[1] < bad.ends[0], (problem, step.name)
        if not (step := asked_step(problem)).choices:
            box = box_of(variant, step, band_of)
            for end in (box.targets[0].low, box.targets[0].high) if not box.factor else ():
                assert verdict(variant, step, f"{end:f} {box.unit.text}") == "right", problem
