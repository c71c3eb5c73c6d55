import re
import shutil
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
from PIL import Image

from bank.loading import load_problem
from generator.pages.proof import proof_pdf
from generator.typeset.browser import Browser, mathml
from generator.typeset.inline import simple_html
from generator.typeset.insets import formula_inset, set_insets
from generator.typeset.latex import COMMANDS
from generator.typeset.pictures import template_names
from generator.typeset.weasy import laid_out, with_boxes

RED, BLUE = (255, 0, 0), (0, 0, 255)
SVG = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2e1 10"><path d="M0 0h20v10H0z" fill="blue"/></svg>'
)


@pytest.fixture
def paper(tmp_path):
    """The first page of a problem's proof."""

    def paper(text):
        (tmp_path / "p.yaml").write_text(f"{text}\nanswer: a\nrubric: [r]", encoding="utf-8")
        return pypdfium2.PdfDocument(proof_pdf([load_problem(tmp_path / "p.yaml").draw(1)]))[0]

    return paper


def box_of(page, words):
    """Left, bottom, right and top of the words' first character, in points."""
    text = page.get_textpage()
    return text.get_charbox(text.search(words, match_case=True).get_next()[0])


def test_a_formula_lands_in_its_line_and_a_displayed_one_below(paper):
    page = paper(r"question: Before $\frac{77}{88}$ After $$\sqrt{99}$$ Last")
    before, above, below, after, shown, last = (
        box_of(page, words) for words in ("Before", "77", "88", "After", "99", "Last")
    )
    assert before[2] < above[0] < after[0] < before[0] + 60
    assert below[1] < before[1] < above[1] < before[3] + 3
    assert last[3] < shown[1] < shown[3] < below[1]


def test_own_pictures_print_at_their_width_below_the_question(paper, tmp_path):
    Image.new("RGB", (30, 10), RED).save(tmp_path / "a.png")
    (tmp_path / "b.svg").write_text(SVG)
    page = paper("question: Look.\nfigure: [{file: a.png, width: 60}, {file: b.svg, width: 40}]")
    pixels = np.asarray(page.render(scale=2 * 25.4 / 72).to_pil().convert("RGB"))  # two to the mm
    for colour, size in [(RED, (60, 20)), (BLUE, (40, 20))]:
        rows, columns = np.nonzero((pixels == colour).all(axis=2))
        assert (np.ptp(columns) / 2, np.ptp(rows) / 2) == pytest.approx(size, abs=1.5)
        assert rows.min() / 2 > (page.get_height() - box_of(page, "Look")[1]) * 25.4 / 72


def test_a_large_png_is_scaled_down_to_what_print_needs(paper, tmp_path):
    noise = np.random.default_rng(1).integers(0, 255, (300, 2400, 3), dtype=np.uint8)
    Image.fromarray(noise).save(tmp_path / "a.png")
    page = paper("question: q\nfigure: {file: a.png, width: 50}")
    (image,) = page.get_objects(filter=[pypdfium2.raw.FPDF_PAGEOBJ_IMAGE])
    assert image.get_px_size() == (600, 75)


def test_a_figures_label_prints_its_subscript_lower_and_smaller(paper):
    page = paper("question: q\nfigure: {template: spring-mass, labels: {mass: '$Z_7$'}}")
    letter, subscript = box_of(page, "Z"), box_of(page, "7")
    assert letter[0] < subscript[0] < letter[2] + 3
    assert subscript[1] < letter[1] - 1
    assert subscript[3] - subscript[1] < 0.9 * (letter[3] - letter[1])


@pytest.mark.parametrize("formula", ["$Q/Z$", "$Q + Z$", "$Q = 2 - Z$"])
def test_a_short_formula_is_never_broken_across_lines(paper, formula):
    lines = "".join(f"  {'mm ' * 15}{'i' * count} {formula} on.\n\n" for count in range(0, 45, 3))
    text = paper(f"question: |\n{lines}").get_textpage().get_text_range()
    whole = re.findall(r"Q(?!uestion).*", text)
    assert len(whole) == 15 and all("Z" in line for line in whole)
    assert re.search(r"i\s*\n\s*Q", text) and re.search(r"i +Q", text)


def test_every_known_command_can_be_set_for_print_and_for_a_browser():
    paired = {"left": r"\left(a\right)", "begin": r"\begin{cases}a, & b\\c, & d\end{cases}"}
    formulas = [paired.get(name, rf"\{name}{{a}}{{b}}") for name in sorted(COMMANDS - {"right", "end"})]
    formulas = [re.sub(r"(\\[bB]ig[lr]?)\{a\}", r"\1(a)", latex) for latex in formulas]
    formulas += [
        r"\frac{a,b}{c;d}",
        r"\left\{a\right\}",
        r"\infty a",
        r"\sqrt[n]{a}",
        r"\text{5\% a} \theta_1",
        r"a\\\theta",
    ]
    pdf, insets = set_insets([formula_inset(latex, False, 100) for latex in formulas])
    with pdf:
        assert all(inset.width > 5 for inset in insets)
    assert all(ElementTree.fromstring(mathml(latex)).tag.endswith("math") for latex in formulas)


def test_theta_in_a_formula_is_the_texts_own():
    pdf, _ = set_insets([formula_inset(r"\theta^\theta", False, 100)])
    with pdf:
        assert ["STIXGeneral" in str(font.BaseFont) for font in pdf.pages[0].Resources.Font.values()] == [
            True
        ]


@pytest.mark.parametrize(
    ("latex", "html"),
    [("N_1", "<i>N</i><sub>1</sub>"), (r"\omega^2", "<i>ω</i><sup>2</sup>"), (r"\frac{a}{b}", None)],
)
def test_simple_formulas_need_no_typesetter(latex, html):
    assert simple_html(latex) == html


def test_prose_has_markdown_but_no_html_or_links():
    html = Browser().prose(r"**a** b*c*d x_1_2 <b>e</b> [f](g) ![h](i) $\frac{\text{<b>}}{2}$")
    assert html.startswith("<p><strong>a</strong> b*c*d x_1_2 &lt;b&gt;e&lt;/b&gt; [f](g) ![h](i) <math")
    assert "<b>" not in html


def issued(run, folder, name):
    (folder / "b.yaml").write_text("title: T\nquestions: [{problem: shafts/diameter-from-power}]")
    (folder / "r.csv").write_text(f"roll,name\n1,{name}", encoding="utf-8")
    done = run("generate", "b.yaml", "--roster", "r.csv", "--out", "e", cwd=folder)
    assert done.returncode == 0, done.stderr
    return done.stderr, folder / "e/papers/1.pdf"


def test_a_missing_glyph_is_warned_of(run, tmp_path):
    assert "No font on this machine has \U00013460" in issued(run, tmp_path, "Sample \U00013460")[0]


def test_an_odia_name_prints_in_a_system_font(run, tmp_path, pdf_text):
    warnings, path = issued(run, tmp_path, "ନମନ")
    if not shutil.which("fc-list") or not subprocess.check_output(["fc-list", ":lang=or"]):
        pytest.skip("No font with Odia letters was found")
    assert "ନମନ" in pdf_text(path).replace(" ", "") and not warnings


def test_without_pango_the_command_to_install_it_is_given(tmp_path):
    script = """
import cffi
def missing(self, name, *flags): raise OSError(f"cannot load library {name}")
cffi.FFI.dlopen = missing
from splitmark.cli import main
main()
"""
    command = [
        sys.executable,
        "-c",
        script,
        "show",
        "shafts/diameter-from-power",
        "--pdf",
        tmp_path / "p.pdf",
    ]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr.startswith("Error: Making PDFs needs the Pango library")
    assert all(words in done.stderr for words in ("apt-get install libpango", "brew install pango", "winget"))


def test_the_manual_lists_every_figure_template():
    manual = (Path(__file__).parents[3] / "docs/figures.md").read_text(encoding="utf-8")
    assert re.findall(r"^\| `([\w-]+)` \|", manual, re.MULTILINE) == template_names()


@pytest.mark.parametrize("quantity", ["1000\xa0kg/m³", "10\xa0<i>x</i>"])
def test_a_quantity_at_the_end_of_a_line_does_not_cut_the_line_short(quantity):
    text = f"The tank that is shown holds oil to a depth of 2.75\xa0m, and its density is {quantity}. Go on."
    html = "".join(f'<p style="font-size:9pt;width:{width}pt">{text}</p>' for width in range(220, 340, 2))
    boxes = [
        box for page in laid_out(with_boxes(html, [], []), []).pages for box in page._page_box.descendants()
    ]
    paragraphs = [box for box in boxes if box.element_tag == "p" and type(box).__name__ == "BlockBox"]
    assert len(paragraphs) >= 60
    assert all(each.children[0].width > 0.7 * each.width for each in paragraphs if len(each.children) > 1)
