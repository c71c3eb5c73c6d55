import csv
import os
import shutil
import subprocess
import sys
from itertools import count

import pypdfium2
import pytest

from bank.loading import load_bank
from generator.blueprint import read_blueprint
from generator.issuing.generate import Order, generate
from generator.parallel import Workers, no_stages
from generator.roster import Student


@pytest.fixture(scope="session")
def run():
    """The real command line."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "splitmark", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=False, **options)

    return run


@pytest.fixture(scope="session")
def _demo(tmp_path_factory):
    from splitmark.demo import run_demo

    return run_demo(tmp_path_factory.mktemp("demo"), no_stages).folder


@pytest.fixture
def demo_exam(_demo, tmp_path):
    """A graded demo folder that the test may change."""
    return shutil.copytree(_demo, tmp_path / "demo")


@pytest.fixture
def issue(tmp_path):
    """Issues a blueprint, given as text, with no files but the record unless `folders` names them."""
    numbers = count(1)

    def issue(blueprint, rolls=("001", "002", "003"), problems=None, out=None, **order):
        own = tmp_path / "problems"
        own.mkdir(exist_ok=True)
        for problem_id, text in (problems or {}).items():
            (own / problem_id).parent.mkdir(parents=True, exist_ok=True)
            (own / f"{problem_id}.yaml").write_text(text, encoding="utf-8")
        (tmp_path / "blueprint.yaml").write_text(blueprint, encoding="utf-8")
        order = Order(
            blueprint=read_blueprint(tmp_path / "blueprint.yaml"),
            students=[Student(roll, f"Sample Student {roll}") for roll in rolls],
            bank=load_bank(own),
            **{"seed": "test", "folders": (), "workers": Workers(1), **order},
        )
        return generate(order, out or tmp_path / f"exam{next(numbers)}").exam

    return issue


@pytest.fixture
def class_table(tmp_path):
    """Writes {roll: {key: text}} as a CSV file."""
    numbers = count(1)

    def class_table(rows):
        path = tmp_path / f"table{next(numbers)}.csv"
        keys = dict.fromkeys(key for answers in rows.values() for key in answers)
        with path.open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, ["roll", *keys])
            writer.writeheader()
            writer.writerows({"roll": roll, **answers} for roll, answers in rows.items())
        return path

    return class_table


@pytest.fixture(scope="session")
def pdf_text():
    """A PDF's text, with single spaces, and a form feed between pages."""

    def pdf_text(path_or_bytes):
        with pypdfium2.PdfDocument(path_or_bytes) as pdf:
            return "\f".join(" ".join(page.get_textpage().get_text_range().split()) for page in pdf)

    return pdf_text


@pytest.fixture(scope="module")
def browser():
    """The system's Chromium if there is one, else Playwright's own. CI must have one."""
    from playwright.sync_api import Error, sync_playwright

    names = ("chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(
                executable_path=next(filter(None, map(shutil.which, names)), None)
            )
        except Error:
            if os.environ.get("CI"):
                raise
            pytest.skip("Chromium is not installed")
        yield chromium
        chromium.close()
