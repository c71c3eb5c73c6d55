"""A line about each problem, read without building it, so that listing the bank is quick."""

import re
from dataclasses import dataclass
from pathlib import Path

from bank.errors import SplitmarkError
from bank.loading import SHIPPED, load_problem
from bank.scheme import parse_scheme
from bank.yamlfile import Document, parse_yaml, read_text, read_yaml

_LISTED_KEYS = re.compile(r"^(?:title|outcome|level|scheme):.*(?:\n .*)*|^(?:steps|options):", re.MULTILINE)


@dataclass(frozen=True)
class Entry:
    id: str
    topic: str
    kind: str
    marks: float
    title: str
    outcome: str
    level: str


def _heading(path: Path) -> Document:
    """Only the keys that are listed. A shipped file is known to be sound, so the rest need not be read."""
    return parse_yaml("\n".join(_LISTED_KEYS.findall(read_text(path))), str(path))


def entry_of(problem_id: str, path: Path) -> Entry:
    topic = problem_id.rpartition("/")[0]
    data = (_heading(path) if path.is_relative_to(SHIPPED) else read_yaml(path)).data
    texts = [
        data.get(key) if isinstance(data, dict) else None for key in ("scheme", "title", "outcome", "level")
    ]
    if all(isinstance(text, str) for text in texts):
        scheme, *described = map(str, texts)
        kind = "numeric" if "steps" in data else "choice" if "options" in data else "written"
        try:
            return Entry(problem_id, topic, kind, parse_scheme(scheme).total, *described)
        except SplitmarkError:
            pass  # Building the problem gives this error its line.
    problem = load_problem(path, problem_id)
    return Entry(
        problem_id, topic, problem.kind, problem.marks, problem.title, problem.outcome, problem.level
    )
