"""The page in real Chromium, at phone width, with no network."""

import math
import os

import pytest

from bank.loading import load_bank
from bank.units import parse_unit
from grader.answers.quantity import read_quantity
from grader.marking import mark
from grader.marking.closeness import Band, band_of
from grader.marking.following import worked
from grader.practice import new_exercise
from grader.practice.choosing import Question, Worksheet, choose_worksheet
from grader.practice.page import practice_page
from grader.practice.page_data import unit_spellings
from grader.practice.ranges import known_slips, printed_ends

# The bank is dealt into this many pages. All of them take some minutes, so usually one is tried.
PAGES = 14
PAGES_TRIED = PAGES if os.environ.get("SPLITMARK_WHOLE_BANK") else 1
ANSWER_EACH = """(cases) => cases.map(([section, name, typed]) => {
  const form = document.querySelector(`#${section} form[data-name="${name}"]`);
  const field = form.querySelector("input[inputmode]");
  if (field) field.value = typed;
  else Array.from(form.querySelectorAll("input")).find((each) => each.value === typed).checked = true;
  form.requestSubmit();
  const verdict = form.querySelector(".verdict");
  const total = document.querySelector(`#${section} .total`);
  const seen = [verdict.classList[1], verdict.textContent, total.textContent];
  form.dispatchEvent(new Event("input"));
  return seen;
})"""


@pytest.fixture
def page_of(bank, open_page):
    return lambda *ids: open_page(practice_page(choose_worksheet(bank, ids, [], None, "1")))


def answer(page, label, typed):
    field = page.get_by_role("textbox", name=label)
    field.fill(typed)
    field.press("Enter")
    return page.locator(f"#{field.get_attribute('aria-describedby')}[role=status]").inner_text()


def test_a_problem_with_one_slip(page_of):
    page = page_of("own/fixed")
    assert answer(page, "Mean torque", "3978,9 Nm") == "✓ Right. The key has 3979\xa0N·m."
    assert answer(page, "Peak torque", "994.7") == "✗ Not right. That is only the excess."
    carried = answer(page, "Least diameter", "43.87")
    assert "may follow from your step 2" in carried and "cannot carry a slip forward" in carried
    assert page.locator(".total").inner_text() == "Marks: 2.5 of 7"
    assert not any(
        key in page.locator("body").inner_text() for key in ("4973", "4974", "75.0", "Work it from")
    )

    page.get_by_text("Hint for step 2").click()
    assert "Work it from: mean torque" in page.locator("body").inner_text()
    answer(page, "Peak torque", "4.974×10³")
    assert "step 2" not in page.locator(".verdict").nth(2).inner_text()
    assert answer(page, "Least diameter", "75 mm").startswith("✓")
    assert page.locator(".total").inner_text() == "Marks: 7 of 7"


def test_one_step_is_shown_at_a_time_and_earns_nothing(page_of):
    page = page_of("own/fixed")
    page.get_by_text("Show step 1").click()
    page.get_by_text("Shown: no marks").wait_for()
    assert [each.is_visible() for each in page.locator(".formula").all()] == [True, False, False]
    assert page.locator(".formula mfrac").first.bounding_box()["height"] > 25
    assert "could not be read" in answer(page, "Least diameter", "7.5 cm")
    answer(page, "Least diameter", "75")
    assert page.locator(".total").inner_text() == "Marks: 5.5 of 7"


def test_by_keyboard_alone(page_of):
    page = page_of("own/shaft")
    first = page.locator(".asked").inner_text()
    page.keyboard.press("Tab")
    page.keyboard.press("Tab")
    assert page.evaluate("getComputedStyle(document.activeElement).outlineWidth") == "3px"
    page.keyboard.type("12")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert page.locator(":focus").input_value() == "-12"
    page.keyboard.press("Enter")
    assert page.locator(":focus").get_attribute("aria-invalid") == "true"
    page.get_by_role("button", name="Try other numbers").press("Enter")
    assert page.locator("h2:focus").count() == 1
    assert page.locator(".asked").inner_text() != first


def test_options_and_a_checklist(page_of):
    page = page_of("own/option", "own/essay")
    assert "<b>Watt</b> governor's height </script>" in page.locator("#q1").inner_text()
    for option, verdict, total in (("its mass", "✗ Not right. Try again.", 0), ("its speed", "✓ Right.", 2)):
        page.get_by_role("radio", name=option).check()
        page.get_by_role("button", name="Check").click()
        assert page.locator("#q1 [role=status]").all_inner_texts() == [verdict, f"Marks: {total} of 2"]
    assert "cheap" not in page.locator("#q2").inner_text()
    page.get_by_text("Checklist", exact=True).click()
    for item in ("cheap", "quiet", "absorbs shock"):
        page.get_by_role("checkbox", name=item).check()
    assert page.locator("#q2 .total").inner_text() == "Marks, by your ticks: 3 of 5"


READ = {
    "N*m": ["12.5", "12,5", "1,234", "1,23,456", "47 750", "1.234,56", ".5", "5.", "007", "+4", "−3", "–3",
            "- 3", "1.2e3", "1,2E-3", "1.2×10^3", "1.2 x 10^-3", "1.2*10^(3)", "4.5 × 10⁻³", "2/3",
            "१२५", "୧୨୫", "൧൨൫", "١٢", "１２", " 12 N·m ", "12Nm", "12 N-m", "12 n.m", "12 N m", "0.050"],
    "deg": ["20°", "20 deg", "20 degrees"],
    "MPa": ["60 mpa", "60 N/mm²", "60 N/mm^2"],
    "kg*m**2": ["3 kg m2", "3 kgm^2", "3 kg·m²"],
    "percent": ["5%"],
    "rpm": ["300 r.p.m.", "300 RPM"],
}  # fmt: skip
UNREAD = {
    "N*m": [
        "abc",
        "12 kNm",
        "12 kg",
        "20-25",
        "20 or 25",
        "1.2.3",
        "1,2,3",
        "2½",
        "5²",
        "1/0",
        "-",
        ".",
        "1e",
        "12-",
    ],
    "MW": ["5 mW"],
    "deg": ["21°29'", "0.3 rad"],
    "1": ["5%", "5 1", "3:1"],
}


def test_the_page_reads_as_python_does_or_not_at_all(page_of):
    page = page_of("own/fixed")

    def read(typed, unit):
        return page.evaluate(
            "([text, units]) => readNumber(text, units)", [typed, unit_spellings(parse_unit(unit))]
        )

    for unit, typed in ((unit, typed) for unit, texts in READ.items() for typed in texts):
        found, expected = read(typed, unit), read_quantity(typed, parse_unit(unit))
        assert [each["value"] for each in found] == pytest.approx([each.value for each in expected]), typed
        places = [
            10.0 ** int(each["written"].partition("e")[2]) if "written" in each else 0 for each in found
        ]
        assert places == pytest.approx([each.last_digit for each in expected]), typed
    assert [typed for unit, texts in UNREAD.items() for typed in texts if read(typed, unit)] == []


def probes(variant, step):
    """The key, its roundings and their neighbours, each edge from both sides, and every slip."""
    if step.choices:
        return step.choices
    key = variant.steps[step.name]
    band = band_of(variant, step, key)
    # On an edge itself, the last bits of the arithmetic decide.
    nudge = max(abs(band.low), abs(band.high)) * (1e-5 if step.exact else 1e-10)
    values = [key, -key, band.low - nudge, band.low + nudge, band.high - nudge, band.high + nudge]
    values += [key + turn * step.wraps for turn in (-1, 1, 2)] if step.wraps else []
    values += printed_ends(band)
    values += [key * factor for factor in (1e3, 1e-3, 10, 0.1, 1e6, 180 / math.pi, 60 / math.tau)]
    values += [slip.answer.target for slip in known_slips(variant, step) if isinstance(slip.answer, Band)][
        ::3
    ]
    mistaken = [worked(variant.problem, step, variant.values, each.formula) for each in step.mistakes]
    mistaken = [value / step.unit.scale for value in mistaken if value is not None]
    texts = [repr(value) for value in values + mistaken] + [f"{value:.1e}" for value in mistaken]
    for near in (key, key * 0.96, key * 1.04):
        texts += [f"{near:.{places}{form}}" for places in range(3) for form in "ef"]
    return list(dict.fromkeys(texts))


@pytest.mark.parametrize("start", range(PAGES_TRIED))
def test_the_page_agrees_with_the_marker_across_the_bank(open_page, start):
    bank = load_bank()
    variants = [new_exercise(bank[each], "agreement") for each in list(bank)[start::PAGES]]
    questions = tuple(Question(str(number), 10, (each,)) for number, each in enumerate(variants, 1))
    page = open_page(practice_page(Worksheet("Agreement", questions)))
    cases = [
        (question, name, typed)
        for question in questions
        for name, texts in (
            {name: probes(question.variant, step) for name, step in question.variant.problem.steps.items()}
            or {"answer": "ABCDEFGHIJ"[: len(question.variant.options)]}
        ).items()
        for typed in texts
    ]
    seen = page.evaluate(
        ANSWER_EACH, [[f"q{question.label}", name, typed] for question, name, typed in cases]
    )
    differences, named = [], 0
    for (question, name, typed), (verdict, message, total) in zip(cases, seen, strict=True):
        result = mark(question.variant, {name: typed}, out_of=10)
        item = result.items[name]
        named += bool(item.mistake)
        agrees = verdict == item.verdict
        # To the marker a bare 0 or 1 shows no working and no unit slip; the page does not know that.
        is_trivial = item.read in (0, 1, -1) or item.expected in (0, 1, -1)
        if item.verdict == "right" and not is_trivial:
            earned = sum(each.marks for each in result.items.values())
            agrees &= float(total.split()[1]) == pytest.approx(earned, abs=0.006)
        if item.verdict == "wrong" and (item.mistake or not is_trivial):
            agrees &= message == f"✗ Not right. {item.mistake or 'Try again.'}"
        if not agrees:
            differences.append(
                (question.variant.problem.id, name, typed, message, total, item.verdict, item.mistake)
            )
    print(f"{len(questions)} problems, {len(cases)} answers, {named} named slips")
    assert not differences, "\n".join(map(str, differences[:40]))
    assert len(cases) > 100 and named > 30

    page.evaluate("document.querySelectorAll('details').forEach((each) => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert page.evaluate("[...document.images].every((each) => each.naturalWidth && each.alt)")
    assert page.evaluate("[...document.querySelectorAll('input')].every((each) => each.labels.length === 1)")
