"""Starts an instructor's own problem file, with a JSON Schema beside it for editors."""

import json
import re
from pathlib import Path

import templates
from bank.errors import SplitmarkError
from bank.schema import ProblemSpec
from generator.files import write_whole

SCHEMA_FILE = "problem.schema.json"


def problem_schema() -> str:
    return json.dumps(ProblemSpec.model_json_schema(), indent=2) + "\n"


def problem_path(folder: Path, problem_id: str) -> Path:
    if not re.fullmatch(r"\w[\w-]{0,79}(/\w[\w-]{0,79}){0,5}", problem_id):
        raise SplitmarkError(
            f"'{problem_id}' cannot be an id. Use letters, digits and hyphens, as in shafts/my-problem, "
            "and name the folder with --bank."
        )
    return folder / f"{problem_id}.yaml"


def write_starter(folder: Path, problem_id: str) -> Path:
    path = problem_path(folder, problem_id)
    if path.exists():
        raise SplitmarkError("This file exists already. Choose another id.", str(path))
    starter = (templates.FOLDER / "starter-problem.yaml").read_text(encoding="utf-8")
    write_whole(folder / SCHEMA_FILE, problem_schema().encode())
    write_whole(path, starter.replace(SCHEMA_FILE, "../" * problem_id.count("/") + SCHEMA_FILE).encode())
    return path
