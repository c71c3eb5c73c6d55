"""A problem or blueprint cannot run code, read outside its folder or reach the network."""

import base64
import io
import json
import socket

import pikepdf
import pytest

from bank.errors import SplitmarkError
from bank.loading import load_problem
from generator.pages.proof import proof_pdf
from generator.proofreading import lint_file
from generator.typeset.latex import to_typst

SECRET = "KEPT-OUTSIDE"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink">%s</svg>'


@pytest.fixture
def url():
    """A loopback listener, which nothing may have called by the end of the test."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        listener.setblocking(False)
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/a.png"
        with pytest.raises(BlockingIOError):
            listener.accept()


@pytest.fixture
def problem(tmp_path):
    """Writes a problem into a folder that has a secret picture just outside it."""
    (tmp_path / "secret.svg").write_text(SVG % f'<text y="5">{SECRET}</text>')
    (tmp_path / "own").mkdir()

    def problem(**keys):
        path = tmp_path / "own/p.yaml"
        path.write_text(json.dumps({"question": "q", "answer": "a", "rubric": ["r"], **keys}))
        return path

    return problem


def refusal(path):
    """Lint and printing must both refuse it."""
    with pytest.raises(SplitmarkError) as refused:
        proof_pdf([load_problem(path).draw(1)])
    assert any(found.severity == "error" for found in lint_file(path, "p"))
    return refused.value.cause


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{{ 7*7 }}", "not a value"),
        ("{{ cycler.__init__.__globals__ }}", "not a value"),
        ("{% include '../secret.svg' %}", "cannot stand here"),
        ("{% if open('../secret.svg') %}a{% endif %}", "not a function"),
        (r"$\input{../secret.svg}$", "not known"),
        (r"$\href{a}{b}$", "not known"),
        (r"$\def\a{\a}\a$", "not known"),
        ('$#read("insets.typ")$', "cannot stand"),
        (r"$\sqrt[std.repr(7)]{2}$", "index of a root"),
        (r"$\begin{verbatim}a\end{verbatim}$", "environments are"),
    ],
)
def test_code_in_text_is_refused(problem, text, words):
    assert words in refusal(problem(question=text))


@pytest.mark.parametrize(
    "before", [r"\sqrt\!", r"\frac", r"\vec", r"\lim", r"\mathrm", r"\begin{aligned}", r"\\"]
)
def test_no_optional_argument_reaches_typst_as_code(before):
    latex = before + "[std.repr(7)]{a}{b}" + r"\end{aligned}" * ("begin" in before)
    try:
        typst = to_typst(latex)
    except SplitmarkError:
        typst = ""
    assert "repr" not in typst


def test_markup_stays_text_wherever_an_author_can_put_it(problem, url, pdf_text):
    markup = f'<img src="{url}"><style>@import "{url}";</style> ![a]({url}) <b>x</b> =1+1 ../x'
    path = problem(
        title=markup,
        question=markup + r' $\frac{\text{"); \#read("x"); ("}}{2}$',
        answer=markup,
        rubric=[markup],
        figure={"template": "spring-mass", "caption": markup, "labels": {"mass": "</text><b>"}},
    )
    pdf = proof_pdf([load_problem(path).draw(1)])
    text = pdf_text(pdf)
    assert text.count("<b>x</b>") >= 5
    assert all(words in text for words in ("=1+1", "../x", '#read("x")', "</text><b>"))
    with pikepdf.open(io.BytesIO(pdf)) as document:
        assert not any(page.get("/Annots") for page in document.pages)


def test_markup_stays_text_in_a_blueprint_and_a_roster(run, tmp_path, url, pdf_text):
    markup = f'<link rel=stylesheet href="{url}"><b>{{{{ 7*7 }}}}</b>'
    keys = dict.fromkeys(("title", "institution", "course", "date", "duration", "instructions"), markup)
    questions = [{"problem": "shafts/diameter-from-power", "heading": markup}]
    (tmp_path / "b.yaml").write_text(json.dumps({**keys, "questions": questions}))
    (tmp_path / "r.csv").write_text("roll,name\n../x,<b>=1+1</b>")
    assert run("generate", "b.yaml", "--roster", "r.csv", "--out", "e", cwd=tmp_path).returncode == 0
    (paper,) = (tmp_path / "e/papers").iterdir()
    assert sorted(path.name for path in tmp_path.iterdir()) == ["b.yaml", "e", "r.csv"]
    assert not list((tmp_path / "e").glob("x.*"))
    assert all(words in pdf_text(paper) for words in ("../x", "<b>=1+1</b>", "<b>{{ 7*7 }}</b>"))


def test_a_blueprint_names_problems_by_id_and_never_by_path(problem, tmp_path):
    (tmp_path / "b.yaml").write_text(json.dumps({"title": "T", "questions": [{"problem": str(problem())}]}))
    (found,) = lint_file(tmp_path / "b.yaml", "b")
    assert "There is no problem" in found.message


def test_a_figure_outside_the_folder_is_refused(problem, tmp_path, url):
    for name in ("../secret.svg", str(tmp_path / "secret.svg")):
        assert "outside the problem's folder" in refusal(problem(figure=name))
    assert "problem's folder" in refusal(problem(figure=url))
    assert "no figure template" in refusal(problem(figure={"template": "../pages/paper"}))


def test_a_link_to_a_figure_outside_the_folder_is_refused(problem, tmp_path):
    try:
        (tmp_path / "own/link.svg").symlink_to(tmp_path / "secret.svg")
    except OSError:
        pytest.skip("This account cannot make links")
    assert "outside the problem's folder" in refusal(problem(figure="link.svg"))


@pytest.mark.parametrize(
    "svg",
    [
        SVG % '<image href="URL"/>',
        SVG % '<image x:href="../secret.svg"/>',
        SVG % '<use href="../secret.svg#a"/>',
        SVG % '<style>@import "URL";</style>',
        SVG % r"<style>path {fill: u\72l(URL)}</style>",
        SVG % '<path style="fill: url( URL)"/>',
        SVG % "<script>1</script>",
        SVG % '<path onload="1"/>',
        SVG % "<foreignObject/>",
        SVG % f'<image href="data:image/png;base64,{base64.b64encode((SVG % "").encode()).decode()}"/>',
        '<?xml-stylesheet href="URL"?>' + SVG % "",
        '<!DOCTYPE svg [<!ENTITY e SYSTEM "URL">]>' + SVG % "<text>&e;</text>",
    ],
    ids=lambda svg: svg[-45:],
)
def test_an_svg_that_reaches_out_is_refused(problem, tmp_path, url, svg):
    (tmp_path / "own/a.svg").write_text(svg.replace("URL", url))
    assert "Save it" in refusal(problem(figure="a.svg"))


def test_an_editors_ordinary_svg_is_accepted_and_its_doctype_not_fetched(problem, tmp_path, url):
    inside = r'<linearGradient id="g"/><text xmlns:i="i" i:path="C:\a" y="5" fill="url( #g) red">Mine</text>'
    (tmp_path / "own/a.svg").write_text(f'<!DOCTYPE svg SYSTEM "{url}">' + SVG % inside)
    assert not [found for found in lint_file(problem(figure="a.svg"), "p") if found.severity == "error"]
