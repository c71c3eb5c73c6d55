"""A line about each problem, read without building it, so that listing the bank is quick."""

from dataclasses import dataclass
from pathlib import Path

from bank.errors import SplitmarkError
from bank.scheme import parse_scheme
from bank.yamlfile import read_yaml


@dataclass(frozen=True)
class Entry:
    id: str
    topic: str
    kind: str
    marks: float
    title: str
    outcome: str
    level: str


def entry_of(problem_id: str, path: Path) -> Entry:
    topic = problem_id.rpartition("/")[0]
    data = read_yaml(path).data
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
    from bank.library import load_problem

    problem = load_problem(path, problem_id)
    return Entry(
        problem_id, topic, problem.kind, problem.marks, problem.title, problem.outcome, problem.level
    )
