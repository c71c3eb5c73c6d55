import re

import pytest

from bank.loading import SHIPPED
from generator.starter import write_starter

SHAFT = "shafts/diameter-from-power"


def ids_on(page):
    return re.findall(r'href="/bank/problems/([^"]+)"', page.text)


@pytest.fixture
def own(tmp_path):
    return write_starter(tmp_path / "problems", "mine/power")


def test_search_and_filters(user, words):
    found = ids_on(user.get("/bank?q=PORTER+range&kind=numeric"))
    assert "governors/porter-range" in found and all(each.startswith("governors/") for each in found)
    cams = {f"cams/{path.stem}" for path in (SHIPPED / "cams").glob("*.yaml")}
    assert set(ids_on(user.get("/bank?topic=cams"))) == cams
    assert "0 problems" in words(user.get("/bank?q=zzzzzz&page=99"))
    assert not set(ids_on(user.get("/bank"))) & set(ids_on(user.get("/bank?page=2")))


def test_a_problem_shows_its_figure_working_and_scheme_and_draws_again(user, words):
    first, again, other = (user.get(f"/bank/problems/governors/porter-range?seed={seed}") for seed in "112")
    assert '<img src="data:image/svg' in first.text and "<math" in first.text and "Equ 3" in words(first)
    assert words(first) == words(again) != words(other)


def test_a_copy_goes_into_ones_own_bank_and_never_over_another(user, tmp_path, words):
    form = user.get(f"/bank/new?from={SHAFT}")
    assert "The checks found nothing wrong" in words(user.press(form, "Create and edit"))
    assert (tmp_path / f"problems/{SHAFT}-copy.yaml").read_bytes() == (SHIPPED / f"{SHAFT}.yaml").read_bytes()
    assert ids_on(user.get("/bank?source=mine")) == [f"{SHAFT}-copy"]
    assert "already" in words(user.press(form, "Create and edit"))


@pytest.mark.parametrize("name", ["../up", "/top", "two words", ""])
def test_a_bad_name_is_explained_and_kept(user, tmp_path, name):
    reply = user.press(user.get("/bank/new"), "Create and edit", {"id": name})
    assert reply.status_code == 422 and "cannot be a name" in reply.text and f'value="{name}"' in reply.text
    assert not list(tmp_path.iterdir())


def test_a_shipped_problem_is_copied_not_edited(user):
    assert user.get(f"/bank/edit/{SHAFT}").location.startswith("/bank/new?from=")


def test_a_newer_save_is_shown_before_it_can_be_replaced(user, own, words):
    editor, text = user.get("/bank/edit/mine/power"), own.read_text()
    own.write_text(theirs := text.replace("Power from a torque", "Their title"))
    mine = text.replace("Power from a torque", "My title")
    clash = user.press(editor, "Save", {"text": mine})
    assert clash.status_code == 409 and "-title: Their title +title: My title" in words(clash)
    assert own.read_text() == theirs
    assert "Saved." in words(user.press(clash, "Save")) and own.read_text() == mine


def test_drawing_again_does_not_hide_a_newer_save(user, own):
    editor = user.get("/bank/edit/mine/power")
    own.write_text(own.read_text() + "# theirs\n")
    assert user.press(user.press(editor, "Draw again"), "Save").status_code == 409


def test_a_broken_problem_can_be_saved_found_and_mended(user, own, words):
    text = own.read_text()
    saved = user.press(user.get("/bank/edit/mine/power"), "Save", {"text": "title: A\ngiven: [\n"})
    assert "not valid YAML" in words(saved)
    assert "needs mending" in words(user.get("/bank?source=mine"))
    assert "/bank/edit/mine/power" in user.get("/bank/problems/mine/power").text
    user.press(saved, "Save", {"text": text.replace("Power from a torque", "<script>x</script>")})
    listing = user.get("/bank?source=mine").text
    assert "&lt;script&gt;x" in listing and "<script>x" not in listing
