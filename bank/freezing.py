"""A problem as self-contained JSON, so that an exam outlives any change to the bank."""

import base64
import hashlib
import json
from typing import Any

from bank.building.problem import build_problem
from bank.problem import Problem
from bank.series import GRAVITY, SERIES
from bank.yamlfile import Document


def freeze(problem: Problem) -> str:
    """The problem's own data with its pictures, and the constants and series that it could use."""
    source: dict[str, Any] = dict(problem.source)
    mentioned = json.dumps(source)
    shipped = {
        name: {"values": [repr(size) for size in series.sizes], "unit": series.unit.name}
        for name, series in SERIES.items()
        if name in mentioned
    }
    source["series"] = shipped | source.get("series", {})
    source["gravity"] = source.get("gravity") or repr(GRAVITY)
    pictures = {
        figure.file: base64.b64encode(figure.content).decode() for figure in problem.figures if figure.file
    }
    return json.dumps({"id": problem.id, "source": source, "pictures": pictures})


def thaw(frozen: str) -> Problem:
    stored = json.loads(frozen)
    document = Document(f"{stored['id']} (as issued)", stored["source"])
    return build_problem(stored["id"], document, lambda name: base64.b64decode(stored["pictures"][name]))


def fingerprint(problem: Problem) -> str:
    """Changes whenever anything in the problem does, comments and layout apart."""
    return hashlib.sha256(freeze(problem).encode()).hexdigest()
