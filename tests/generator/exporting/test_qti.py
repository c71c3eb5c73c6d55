import re
import subprocess
import sys
from decimal import Decimal
from urllib.parse import unquote

import pytest
import qti2latex

from tests.generator.exporting import samples
from tests.generator.exporting.readers import Package, canvas_accepts, canvas_answers, canvas_feedback


@pytest.fixture
def item(exported):
    return lambda text: Package(exported("qti", p=text)).items[0]


def test_the_box_asks_for_the_value_that_cannot_be_guessed(item):
    shaft = item(samples.SHAFT)
    assert qti2latex.get_qti_metadata(shaft) == {
        "question_type": "numerical_question",
        "points_possible": "5",
    }
    assert re.search("Enter only this value: Least diameter, .*, in mm", qti2latex.get_item_stem(shaft))
    assert [canvas_accepts(shaft, each) for each in (113.6, 113.7, 115.9, 116, 125)] == [0, 1, 1, 0, 0]


def test_a_known_mistake_is_a_comment_and_never_an_answer(item):
    shaft = item(samples.SHAFT)
    assert len(canvas_answers(shaft)) == 1
    slips = canvas_feedback(shaft, "general_incorrect_fb")
    # A sixtieth of the torque gives 114.803 / ∛60; the slips of under 2% still give a right diameter.
    assert re.findall("<li><strong>(.*)</strong>: (.*)</li>", slips) == [
        ("29.32", "The speed is per minute.")
    ]


def test_a_mistake_is_followed_through_every_step_that_has_it_and_into_the_unit_of_the_box(item):
    twice = """
title: Twice
given: {r: {label: radius, value: 0.001, unit: m}}
question: Find the width of a circle of radius {{ r }} beside one twice as large.
steps:
  a: {label: first, formula: 2*r, unit: m, mistakes: [{formula: r, say: That is the radius.}]}
  b: {label: second, formula: 4*r, unit: m, mistakes: [{formula: 2*r, say: That is the radius.}]}
  c: {label: both, formula: a + b, unit: m}
"""
    slips = canvas_feedback(item(twice), "general_incorrect_fb")
    assert re.findall("<li>(.*)</li>", slips) == ["<strong>3</strong>: That is the radius."]


@pytest.mark.parametrize(
    ("value", "unit", "asked", "answer"),
    [
        ("1", "m", "in m.", "0.3333"),
        ("1e-5", "m", "in µm.", "3.3333"),
        ("0.01", "m", "in mm.", "3.3333"),
        ("0.01", "N*m", "in N·mm.", "3.3333"),
        ("0.01", "kN/m", "in N/m.", "3.3333"),
        ("1e-6", "m**2", "in mm².", "0.3333"),
        ("1e-12", "m**4", "in mm⁴.", "0.3333"),
        ("-0.01", "s", "in ms.", "-3.3333"),
        ("0.01", "rad", "in rad, multiplied by 1000.", "3.3333"),
        ("1e-5", "1", "</i>, multiplied by 10⁶.", "3.3333"),
        ("0", "m", "in m.", "0"),
    ],
)
def test_the_unit_keeps_the_answer_clear_of_the_fourth_decimal(item, value, unit, asked, answer):
    small = item(samples.small(value, unit))
    assert asked in qti2latex.get_item_stem(small)
    ((key, margin),) = canvas_answers(small)
    assert key == Decimal(answer)
    assert not key or float(margin) == pytest.approx(abs(float(key)) / 100, rel=0.05)


def test_directions_wrap_and_a_copied_given_fails(item):
    direction, close = item(samples.DIRECTION), item(samples.CLOSE)
    assert [canvas_accepts(direction, each) for each in (358.5, 359.6, 0.5, -0.4, 0.7)] == [0, 1, 1, 1, 0]
    assert [canvas_accepts(close, each) for each in (100, 100.4, 101.6, 101.7)] == [0, 1, 1, 0]


def test_a_choice_step_is_multiple_choice_and_text_stays_text(item, browser):
    odd, page = item(samples.ODD), browser.new_page()
    page.route("**/*", lambda route: route.abort())

    def shown(html):
        page.set_content(html)
        return page.inner_text("body").replace("\N{WORD JOINER}", "")

    right = qti2latex.get_correct_idents(odd)
    options = [(shown(html), ident in right) for ident, html in qti2latex.get_choices(odd)]
    assert options == [("=x", False), ("long", True), (samples.ODD_TEXT, False)]
    assert odd.get("title") == 'A <i>title</i> & "more" (1)'
    assert "<script>x()</script>" in shown(qti2latex.get_item_stem(odd))
    latex = r"\frac{a}{2} < \text{1:SA:=x}"
    assert page.get_attribute("img.equation_image", "data-equation-content") == latex
    assert unquote(unquote(page.get_attribute("img", "src"))) == f"/equation_images/{latex}?scale=1"


def test_figures_are_listed_files_and_a_key_figure_is_only_in_the_comments(exported):
    package = Package(exported("qti", p=samples.WRITTEN))
    (essay,) = package.items
    asked, told = (
        set(re.findall(r'src="%24IMS-CC-FILEBASE%24/([^"]+)"', html))
        for html in (qti2latex.get_item_stem(essay), canvas_feedback(essay, "general_fb"))
    )
    assert len(asked) == len(told) == 1
    assert asked != told
    assert asked | told < package.listed == set(package.files) - {"imsmanifest.xml"}


def test_a_blueprint_gives_its_title_and_marks_and_repeats_no_variant(exported):
    blueprint = """
title: Quiz & test
questions:
  - {problem: own/few, marks: 2.5}
  - {problem: own/few, marks: 2.5}
  - {pick: 1, among: [own/shaft, own/close], vary: true, marks: 4}
"""
    problems = {"few": samples.FEW, "shaft": samples.SHAFT, "close": samples.CLOSE}
    package = Package(exported("qti", blueprint, count=3, **problems))
    assert [
        (each.findtext(".//{*}selection_number"), each.findtext(".//{*}points_per_item"), len(each) - 1)
        for each in package.groups
    ] == [("2", "2.5", 3), ("1", "4", 2)]
    assert (package.meta.findtext("{*}title"), package.meta.findtext("{*}points_possible")) == (
        "Quiz & test",
        "9",
    )
    assert len({each.get("ident") for each in package.items}) == 5


def test_qti2latex_makes_an_answer_key_of_it(exported, tmp_path):
    package = exported("qti", count=3, few=samples.FEW, height=samples.CHOICE, governor=samples.WRITTEN)
    command = [sys.executable, "-m", "qti2latex", str(package), "--answer-key"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    key = (tmp_path / "out-answerkey.tex").read_text(encoding="utf-8")
    solved = re.findall(r"Double (\d)~m.*?\\begin\{solution\}\s*(\d+)", key, re.DOTALL)
    assert sorted(solved) == [("1", "2"), ("2", "4"), ("3", "6")]
    assert re.search(r"\\CorrectChoice .*N\\?\^", key)
    assert r"\question[6] Sketch a Porter governor" in key
    assert "It has a heavy load on its sleeve." in key
    assert "Unsupported" not in key
