import pytest

from bank.loading import load_bank
from generator.blueprint import read_blueprint
from generator.exporting.export import export
from generator.exporting.selection import select
from grader.marking.closeness import band_of
from tests.generator.exporting.samples import square


@pytest.fixture
def exported(tmp_path):
    """Exports problems given as {name: YAML}, or those of a blueprint given as text, and returns the file."""

    def exported(lms_format, blueprint=None, count=1, **problems):
        own = tmp_path / "bank" / "own"
        own.mkdir(parents=True, exist_ok=True)
        (own / "shown.svg").write_text(square("blue"))
        (own / "secret.svg").write_text(square("red"))
        for name, text in problems.items():
            (own / f"{name}.yaml").write_text(text, encoding="utf-8")
        if blueprint:
            (tmp_path / "blueprint.yaml").write_text(blueprint, encoding="utf-8")
        chosen = read_blueprint(tmp_path / "blueprint.yaml") if blueprint else None
        ids = [] if blueprint else [f"own/{name}" for name in problems]
        out = tmp_path / ("out.xml" if lms_format == "moodle" else "out.zip")
        selection = select(load_bank(own.parent), ids, [], chosen, "seed")
        export(selection, lms_format, out, count=count, seed="seed", band_of=band_of)
        return out

    return exported
