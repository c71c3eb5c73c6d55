"""Starts an instructor's own problem or blueprint, with JSON Schemas beside it for editors."""

import json
import re
from pathlib import Path
from typing import Any

import templates
from bank.errors import SplitmarkError
from bank.schema import ProblemSpec, Spec
from generator.blueprint.schema import BlueprintSpec
from generator.files import write_whole

SCHEMA_FILE = "problem.schema.json"
BLUEPRINT_SCHEMA_FILE = "blueprint.schema.json"


def problem_schema() -> str:
    return _schema(ProblemSpec)


def blueprint_schema() -> str:
    return _schema(BlueprintSpec)


def _schema(model: type[Spec]) -> str:
    # Draft 7 is the newest that every YAML editor reads.
    schema = {"$schema": "http://json-schema.org/draft-07/schema#", **model.model_json_schema()}
    return json.dumps(json.loads(json.dumps(schema), object_hook=_with_bare_one), indent=2) + "\n"


def _with_bare_one(rule: dict[str, Any]) -> dict[str, Any]:
    """Splitmark reads `numbering: 1` as text, but an editor reads it as a number."""
    allowed = rule.get("enum", [rule.get("const")])
    if "1" not in allowed:
        return rule
    return {key: value for key, value in rule.items() if key not in ("type", "const")} | {
        "enum": [1, *allowed]
    }


def problem_path(folder: Path, problem_id: str) -> Path:
    if not re.fullmatch(r"\w[\w-]{0,79}(/\w[\w-]{0,79}){0,5}", problem_id):
        raise SplitmarkError(
            f"'{problem_id}' cannot be an id. Use letters, digits and hyphens, as in shafts/my-problem, "
            "and name the folder with --bank."
        )
    return folder / f"{problem_id}.yaml"


def write_starter(folder: Path, problem_id: str, blueprint: bool = False) -> Path:
    path = problem_path(folder, problem_id)
    if path.exists():
        raise SplitmarkError("This file exists already. Choose another id.", str(path))
    name = "starter-blueprint.yaml" if blueprint else "starter-problem.yaml"
    starter = (templates.FOLDER / name).read_text(encoding="utf-8")
    write_whole(folder / SCHEMA_FILE, problem_schema().encode())
    write_whole(folder / BLUEPRINT_SCHEMA_FILE, blueprint_schema().encode())
    write_whole(path, starter.replace("$schema=", "$schema=" + "../" * problem_id.count("/")).encode())
    return path
