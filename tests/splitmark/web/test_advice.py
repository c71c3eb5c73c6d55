"""A page never sends its reader to a command or a flag."""

import ast
from pathlib import Path

from splitmark.web.advice import ON_A_PAGE

ROOT = Path(__file__).parents[3]


def test_an_unknown_problem_points_to_the_bank_screen(user, words):
    said = words(user.get("/bank/problems/zzz/zzz"))
    assert "There is no problem 'zzz/zzz'. They are all listed under Bank." in said
    assert "--bank" not in said


def test_every_remedy_that_is_reworded_is_still_one_of_the_librarys():
    files = [file for package in ("bank", "generator", "grader") for file in (ROOT / package).rglob("*.py")]
    nodes = (node for file in files for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))))
    texts = "\n".join(str(node.value) for node in nodes if isinstance(node, ast.Constant))
    assert [remedy for remedy in ON_A_PAGE if remedy.strip() not in texts] == []
