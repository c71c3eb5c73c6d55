import io
import re
import shutil
import zipfile

import pytest

from splitmark.web.guards import is_own_host
from splitmark.web.settings import Settings

TOKEN = "a-token-for-tests"


def paths_of(app):
    """Every route with every method that it takes."""
    filled = {"name": "demo", "label": "1b", "chart": "distribution", "path:file": "keys/001.pdf"}
    for rule in app.url_map.iter_rules():
        path = re.sub(r"<(.*?)>", lambda part: filled.get(part[1], "anything"), rule.rule)
        yield from ((method, path) for method in rule.methods - {"HEAD", "OPTIONS"})


@pytest.mark.parametrize("query", ["", "?token=", "?token=wrong", "?token=Ω", f"?token={TOKEN[:-1]}"])
def test_without_the_token_every_page_is_forbidden(app, demo_exam, query):
    routes = [each for each in paths_of(app) if not each[1].startswith("/static/")]
    assert len(routes) > 30
    for method, path in [*routes, ("GET", "/exams/no-such-exam/papers"), ("GET", "/no-such-page")]:
        reply = app.test_client().open(path + query, method=method)
        assert (path, reply.status_code) == (path, 403)
        assert "Theory of Machines" not in reply.text and TOKEN not in reply.text


def test_the_token_on_any_page_sets_a_cookie(app):
    stranger = app.test_client()
    reply = stranger.get(f"/bank?token={TOKEN}")
    assert reply.status_code == 200 and TOKEN not in reply.text
    assert "HttpOnly" in reply.headers["Set-Cookie"] and "SameSite" in reply.headers["Set-Cookie"]
    assert stranger.get("/exams").status_code == 200


def test_a_cookie_of_an_earlier_run_is_no_good(user, make_app):
    later = make_app(token="another").test_client()
    later.set_cookie("splitmark-0", user.get_cookie("splitmark-0").value)
    assert later.get("/exams").status_code == 403


@pytest.mark.parametrize(
    ("header", "listening_on", "allowed"),
    [
        ("127.0.0.1:8765", "127.0.0.1", True),
        ("LocalHost:1", "127.0.0.1", True),
        ("[::1]:8765", "::1", True),
        ("other.example", "127.0.0.1", False),
        ("localhost.example", "127.0.0.1", False),
        ("192.0.2.7:8765", "127.0.0.1", False),
        ("192.0.2.7:8765", "0.0.0.0", True),
        ("other.example:8765", "0.0.0.0", False),
        ("lab.example:8765", "lab.example", True),
        ("", "0.0.0.0", False),
        ("[", "127.0.0.1", False),
    ],
)
def test_hosts(header, listening_on, allowed):
    assert is_own_host(header, listening_on) is allowed


@pytest.mark.parametrize("host", ["other.example", "a b", "a..b"])
def test_another_host_is_refused_even_with_the_token(app, host):
    reply = app.test_client().get(f"/exams?token={TOKEN}", environ_overrides={"HTTP_HOST": host})
    assert reply.status_code == 400 and "Set-Cookie" not in reply.headers


def test_every_form_needs_its_own_browsers_csrf_token(app, sign_in, demo_exam):
    user, other = sign_in(), sign_in()
    theirs = re.search(r'name="csrf" value="(\w+)"', other.get("/exams").text)[1]
    for path in (path for method, path in paths_of(app) if method == "POST"):
        for form in ({}, {"csrf": ""}, {"csrf": theirs}):
            assert user.post(path, data=form).status_code == 403


@pytest.mark.parametrize(
    "headers", [{"Origin": "http://localhost:9"}, {"Origin": "null"}, {"Sec-Fetch-Site": "cross-site"}]
)
def test_a_form_from_another_site_is_refused(user, tmp_path, headers):
    csrf = re.search(r'name="csrf" value="(\w+)"', user.get("/exams").text)[1]
    assert user.post("/exams", data={"csrf": csrf, "title": "Test"}, headers=headers).status_code == 403
    assert not list(tmp_path.iterdir())


def test_the_policy_allows_nothing_inline_or_from_elsewhere(user):
    for path in ("/", "/no-such-page"):
        policy = user.get(path).headers["Content-Security-Policy"]
        sources = {source for rule in policy.split(";") for source in rule.split()[1:]}
        assert policy.startswith("default-src 'none'") and sources == {"'none'", "'self'", "data:"}


def test_an_upload_over_the_limit_gets_a_clear_page(make_app, sign_in, demo_exam, monkeypatch, words):
    monkeypatch.setattr(Settings, "upload_bytes", 2**20)
    user = sign_in(make_app())
    file = io.BytesIO(bytes(2**20 + 1)), "large.zip"
    reply = user.press(user.get("/exams/demo/submissions"), "Grade", {"files": file})
    assert reply.status_code == 413 and "over the limit of 1 MB" in words(reply)
    assert not (demo_exam / "uploads").exists()


@pytest.mark.parametrize(
    "path",
    [
        "/exams/demo/files/exam.sqlite",
        "/exams/demo/files/roster.csv",
        "/exams/demo/files/papers/../exam.sqlite",
        "/exams/demo/files/papers/%2e%2e/keys/001.pdf",
        "/exams/demo/files/papers/a%00.pdf",
        f"/exams/demo/files/papers/{'a' * 300}.pdf",
        "/exams/%2e%2e/papers",
        "/static/..%2f_base.html",
        "/bank/problems/../../pyproject",
    ],
)
def test_only_known_files_are_served(user, demo_exam, path):
    assert user.get(path, follow_redirects=True).status_code == 404


def test_links_out_of_the_folder_are_not_followed(make_app, sign_in, demo_exam, tmp_path, words):
    served, outside = tmp_path / "served", tmp_path / "outside.yaml"
    exam = shutil.copytree(demo_exam, served / "copy")
    outside.write_text("title: Private matter\n")
    (served / "linked").symlink_to(demo_exam)
    (served / "problems").mkdir()
    (served / "problems/linked.yaml").symlink_to(outside)
    (served / "problems/out").symlink_to(tmp_path)
    (served / "draft").mkdir()
    (served / "draft/blueprint.yaml").symlink_to(outside)
    (exam / "papers/001.pdf").unlink()
    (exam / "papers/001.pdf").symlink_to(outside)
    shutil.rmtree(exam / "keys")
    (exam / "keys").symlink_to(demo_exam / "keys")
    user = sign_in(make_app(folder=served))
    paths = ["exams/linked/papers", "exams/draft/blueprint", "bank/problems/linked", "bank/edit/linked"]
    for path in [
        *paths,
        *(f"exams/copy/files/{each}" for each in ("papers/001.pdf", "keys/001.pdf", "keys.zip")),
    ]:
        assert (path, user.get(f"/{path}", follow_redirects=True).status_code) == (path, 404)
    papers = zipfile.ZipFile(io.BytesIO(user.get("/exams/copy/files/papers.zip").data))
    assert papers.namelist() == [f"papers/00{n}.pdf" for n in range(2, 7)]
    assert "is not followed" in words(user.press(user.get("/bank/new"), "Create and edit", {"id": "out/new"}))
    assert not (tmp_path / "new.yaml").exists()


def test_practice_only_has_no_route_to_an_exam_and_needs_no_token(make_app, demo_exam):
    app = make_app(token=None)
    routes = {rule.rule for rule in app.url_map.iter_rules()}
    assert routes == {"/", "/static/<file>", "/practice", "/practice/new", "/practice/<code>"}
    student = app.test_client()
    assert student.get("/").status_code == 200 and "/exams" not in student.get("/").text
    assert student.get("/exams/demo/files/keys/001.pdf").status_code == 404
