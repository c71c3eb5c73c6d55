import base64
import io
import re

import pytest
from moodle_xml_parser.parser import parse_file
from PIL import Image

from bank.errors import SplitmarkError
from tests.generator.exporting import samples
from tests.generator.exporting.readers import gaps_in, moodle_questions


@pytest.fixture
def question(exported):
    def question(text):
        return moodle_questions(exported("moodle", p=text))["$course$/top/Splitmark/own/p"][0]

    return question


def gaps_of(question):
    return gaps_in(question.findtext("questiontext/text"))


def test_each_step_is_a_gap_with_an_absolute_tolerance(question):
    cloze = question(samples.SHAFT)
    torque, least, standard = gaps_of(cloze)
    assert [torque.accepts(each) for each in (17640, 17650, 17825, 18000, 18010)] == [0, 1, 1, 1, 0]
    assert [least.accepts(each) for each in (113.6, 113.7, 115.9, 116)] == [0, 1, 1, 0]
    assert [standard.accepts(each) for each in (124.9, 125, 125.1)] == [0, 1, 0]
    assert [each.weight for each in (torque, least, standard)] == [1, 2, 2]
    assert "}\xa0N·m</p>" in cloze.findtext("questiontext/text")
    assert r"\(\tau = \frac{16T}{\pi d^3}\)" in cloze.findtext("questiontext/text")
    assert r"114.8\ \text{mm}" in cloze.findtext("generalfeedback/text")
    assert "Power is torque times speed." in cloze.findtext("hint/text")


def test_known_mistakes_are_feedback_and_never_overlap_the_right_range(question):
    torque = gaps_of(question(samples.SHAFT))[0]
    right, *wrong = torque.answers
    assert [each.feedback for each in wrong] == ["The speed is per minute.", "Just outside."]
    assert torque.match(297.1) is wrong[0]
    assert torque.match(18093) is wrong[1]
    assert wrong[1].ends[0] > 1.01 * 17825.35 > right.ends[1]
    assert not any(each.right for each in wrong)


def test_a_direction_wraps(question):
    (gap,) = gaps_of(question(samples.DIRECTION))
    assert all(map(gap.accepts, (358.7, 359.6, 360.5, 0, 0.5, -0.4, -1.3)))
    assert not any(map(gap.accepts, (358.5, 0.7, -1.5, 179.6)))


def test_a_range_is_narrowed_only_on_the_side_of_a_given(question):
    (gap,) = gaps_of(question(samples.CLOSE))
    assert gap.answers[0].text.startswith("100.6:")
    assert [gap.accepts(each) for each in (100, 100.4, 101.6, 101.7)] == [0, 1, 1, 0]


def test_a_tiny_answer_keeps_its_unit_and_its_figures(question):
    (gap,) = gaps_of(question(samples.small("1e-9", "m")))
    assert [gap.accepts(each) for each in (0, 3.29e-10, 3.31e-10, 3.36e-10, 3.37e-10)] == [0, 0, 1, 1, 0]


def test_an_authors_text_stays_text(question, browser):
    cloze = question(samples.ODD)
    number, choice = gaps_of(cloze)
    page = browser.new_page()

    def shown(html):
        page.set_content(html)
        return page.inner_text("body").replace("\N{WORD JOINER}", "")

    assert shown(number.match(6).feedback) == samples.ODD_TEXT
    assert [(shown(each.text), each.right, each.feedback) for each in choice.answers] == [
        ("=x", False, "Look again."),
        ("long", True, ""),
        (samples.ODD_TEXT, False, ""),
    ]
    text = cloze.findtext("questiontext/text")
    assert r"<script>x()</script> {1:NM:=3} {#1} ]]> @@PLUGINFILE@@ \(x\)" in shown(text)
    assert r"\(\frac{a}{2} < \text{1:SA:=x}\)" in shown(text)
    assert "{2:NM:=4} <gap b>" in shown(text)
    assert "@@" not in text
    assert r"\(x" not in text
    assert shown(cloze.findtext("name/text")) == 'A <i>title</i> & "more" (1)'


def test_a_written_problem_is_an_essay_whose_key_figure_is_not_in_the_question(question):
    essay = question(samples.WRITTEN)

    def colours(field):
        files = essay.findall(f"{field}/file")
        named = re.findall(r'src="@@PLUGINFILE@@/([^"]+)"', essay.findtext(f"{field}/text"))
        assert named == [each.get("name") for each in files]
        pictures = [Image.open(io.BytesIO(base64.b64decode(each.text))).convert("RGB") for each in files]
        return ["red" if each.getpixel((99, 99))[0] > 200 else "blue" for each in pictures]

    assert (essay.get("type"), essay.findtext("defaultgrade")) == ("essay", "6")
    assert colours("questiontext") == ["blue"]
    assert colours("generalfeedback") == colours("graderinfo") == ["red"]
    rubric = " ".join(essay.findtext("graderinfo/text").split())
    for part in ("heavy load", "(Fig 4)", "any 2 of: faster; stronger; more sensitive", "(Exp 1 × 2)"):
        assert part in rubric
    assert "heavy load" not in essay.findtext("questiontext/text")


def test_moodle_xml_parser_reads_it_back(exported):
    read = parse_file(exported("moodle", shaft=samples.SHAFT, height=samples.CHOICE))
    (cloze,), (choice,) = read["cloze"], read["multichoice"]
    # Unlike Moodle, this reader takes the braces of LaTeX for gaps of no type.
    gaps = [gap for gap in cloze.gaps if gap.sub_type != "UNKNOWN"]
    assert [(gap.sub_type, gap.sub_grade) for gap in gaps] == [("NUMERICAL", weight) for weight in (1, 2, 2)]
    keys = [float(gap.options[0].answer.split(":")[0]) for gap in gaps]
    assert keys == pytest.approx([17825.35, 114.803, 125], rel=1e-4)
    assert (gaps[0].options[1].score, gaps[0].options[1].feedback) == (0, "The speed is per minute.")
    assert (choice.default_grade, choice.single, choice.shuffle_answers) == (2, True, True)
    assert sorted((each.score_fraction, "N^2" in each.answer) for each in choice.options) == [
        (0, False),
        (0, False),
        (100, True),
    ]
    assert "balance of moments" in choice.general_feedback


def test_variants_differ_and_are_fewer_if_the_problem_has_fewer(exported):
    few, choice = moodle_questions(exported("moodle", count=9, few=samples.FEW, c=samples.CHOICE)).values()
    assert sorted(gaps_of(each)[0].answers[0].text for each in few) == ["2:0.02", "4:0.04", "6:0.06"]
    assert len(choice) == 1


def test_a_choice_of_one_is_refused_before_moodle_refuses_the_file(exported):
    lone = "title: T\nquestion: Well?\nsteps:\n  c: {label: verdict, choice: [safe], formula: \"'safe'\"}"
    with pytest.raises(SplitmarkError, match=r"p\.yaml.*choice"):
        exported("moodle", p=lone)
