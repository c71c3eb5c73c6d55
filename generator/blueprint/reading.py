"""Finds a blueprint by its file or its name, and checks its keys."""

from dataclasses import dataclass
from pathlib import Path

import templates
from bank.building.problem import refuse_newer_format
from bank.errors import SplitmarkError, did_you_mean
from bank.yamlfile import Document, read_yaml
from generator.blueprint.schema import BlueprintSpec

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Blueprint:
    document: Document
    spec: BlueprintSpec


def shipped_blueprints() -> dict[str, Path]:
    return {path.stem: path for path in sorted((templates.FOLDER / "blueprints").glob("*.yaml"))}


def read_blueprint(file_or_name: str | Path) -> Blueprint:
    path, shipped = Path(file_or_name), shipped_blueprints()
    if not path.is_file():
        if str(file_or_name) not in shipped:
            advice = did_you_mean(str(file_or_name), shipped) or f" Those shipped are: {', '.join(shipped)}."
            raise SplitmarkError(f"There is no such blueprint.{advice}", str(file_or_name))
        path = shipped[str(file_or_name)]
    return blueprint_from(read_yaml(path))


def blueprint_from(document: Document) -> Blueprint:
    refuse_newer_format(document, FORMAT_VERSION)
    return Blueprint(document, document.validated(BlueprintSpec))
