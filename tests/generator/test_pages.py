"""Where things land on the pages of papers and keys."""

import pypdfium2
import pytest

from generator.pages.printing import KEY, PAPER, print_all
from generator.typeset.browser import mathml

LONG = "question: |\n" + "".join(
    f"  Sentence {number} of a long question goes here.\n" for number in range(420)
)
LONG += "answer: Yes.\nrubric: [{point: Says yes, marks: 1}]"


def words_outside_the_margins(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        for page in document:
            text = page.get_textpage()
            boxes = (text.get_charbox(index) for index in range(text.count_chars()))
            yield from (
                box for box in boxes if box[2] > box[0] and not (48 < box[0] < 556 and 18 < box[1] < 825)
            )


def pictures(pdf):
    with pypdfium2.PdfDocument(pdf) as document:
        return [page.render(scale=1).to_pil().tobytes() for page in document]


@pytest.fixture
def exam(issue):
    return issue(
        "title: Test\nquestions: [{pick: 14, kind: numeric, topic: [belts, shafts], marks: 5}]",
        ["001", "002", "003", "004", "005"],
    )


def test_no_question_is_torn_and_every_page_is_numbered(exam, pdf_text):
    paper = exam.papers["001"]
    printed, key = print_all(exam.plan, [(PAPER, paper), (KEY, paper)])
    pages = [page.replace(" ", "") for page in pdf_text(printed.pdf).split("\f")]
    assert len(pages) == printed.pages > 2
    for number, page in enumerate(pages, 1):
        assert f"Page{number}of{len(pages)}" in page and "001" in page
    for variant in paper.questions.values():
        plain = [word for word in variant.question.split() if word.rstrip(".").isalpha()]
        assert any(all(word in page for word in plain) for page in pages), variant.problem.id
    assert all("Scoring indicator" in page for page in pdf_text(key.pdf).split("\f"))
    assert not [*words_outside_the_margins(printed.pdf), *words_outside_the_margins(key.pdf)]


def test_a_document_looks_the_same_alone_or_in_a_batch_and_shows_no_one_else(exam, pdf_text):
    everyone = [(kind, paper) for paper in exam.papers.values() for kind in (KEY, PAPER)]
    together = print_all(exam.plan, everyone)
    for wanted, printed in zip(everyone[-2:], together[-2:], strict=True):
        assert pictures(print_all(exam.plan, [wanted])[0].pdf) == pictures(printed.pdf)
        assert "Student 001" not in pdf_text(printed.pdf)


def test_a_question_taller_than_a_page_runs_on_and_loses_nothing(issue, pdf_text):
    exam = issue("title: Test\nquestions: [{problem: long}]", problems={"long": LONG})
    for printed in print_all(exam.plan, [(kind, exam.papers["001"]) for kind in (PAPER, KEY)]):
        assert printed.pages > 2
        assert pdf_text(printed.pdf).count("Sentence") == 420
        assert not list(words_outside_the_margins(printed.pdf))


def test_a_browser_is_told_how_to_space_a_function_and_a_sign():
    html = mathml(r"x = -\sin\theta - (a) - b")
    assert html.count('form="prefix"') == 1 and 'rspace="0.17em">sin</mo>' in html


WEIGHT = "given: {m: {value: 2, unit: kg}}\nquestion: Weigh {{ m }}.\nsteps: {W: {formula: m*g, unit: N}}\n"


@pytest.mark.parametrize(
    ("problems", "heading", "stated"),
    [
        ([WEIGHT], "", ["= 9.81 m/s²."]),
        ([WEIGHT.replace("m*g, unit: N", "2*m, unit: kg")], "", []),
        ([WEIGHT], "instructions: Take $g$ = 9.81 SI.", []),
        ([WEIGHT.replace("Weigh", "With g = 9.81 SI, weigh")], "", []),
        ([WEIGHT, WEIGHT + "gravity: 10"], "", ["= 9.81 m/s² in question 1.", "= 10 m/s² in question 2."]),
    ],
)
def test_a_paper_that_needs_g_states_it_once(issue, pdf_text, problems, heading, stated):
    own = {f"p{number}": text for number, text in enumerate(problems)}
    questions = ", ".join(f"{{problem: {name}}}" for name in own)
    exam = issue(f"title: T\n{heading}\nquestions: [{questions}]", ["001"], own)
    text = pdf_text(print_all(exam.plan, [(PAPER, exam.papers["001"])])[0].pdf)
    assert text.count("m/s²") == len(stated)
    assert all(each in text for each in stated)
