"""Finds problem files, and loads each when it is first wanted."""

from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path

from bank.errors import SplitmarkError, did_you_mean
from bank.problem import Problem
from bank.yamlfile import Document, read_yaml

SHIPPED = Path(__file__).parent / "problems"
SUFFIXES = (".yaml", ".yml")
SEE_THE_LIST = "`splitmark list` shows them all."
NAME_YOUR_BANK = "If it is your own, name its folder with --bank."

Folder = str | PathLike[str]


class UnknownProblem(SplitmarkError, KeyError):
    """A `KeyError` too, as a mapping must raise."""


def load_problem(path: Path, problem_id: str | None = None) -> Problem:
    # Listing the bank builds nothing, and need not wait for NumPy.
    from bank.building.figures import pictures_in
    from bank.building.problem import build_problem

    document = read_yaml(path)
    if is_blueprint(document):
        cause = "This is an exam's blueprint, since it has `questions`. A problem has one `question`."
        raise SplitmarkError(cause, str(path))
    return build_problem(problem_id or path.stem, document, pictures_in(path.parent))


def problem_files(folder: Path) -> dict[str, Path]:
    """The YAML files below a folder, by id. Hidden files and folders are passed over."""
    if not folder.is_dir():
        raise SplitmarkError("There is no such folder of problems.", str(folder))
    found = {path.relative_to(folder): path for path in folder.rglob("*") if path.suffix.lower() in SUFFIXES}
    return {
        inside.with_suffix("").as_posix(): path
        for inside, path in sorted(found.items())
        if path.is_file() and not any(part.startswith(".") for part in inside.parts)
    }


def misnamed_files(folder: Path) -> list[Path]:
    """Notepad and TextEdit add an ending of their own, which the file manager then hides."""
    return sorted(
        path
        for path in folder.rglob("*.*.*")
        if Path(path.stem).suffix.lower() in SUFFIXES and path.suffix.lower() in (".txt", ".rtf")
    )


def is_blueprint(document: Document) -> bool:
    """Instructors keep blueprints beside their problems."""
    return (
        isinstance(document.data, dict) and "questions" in document.data and "question" not in document.data
    )


class Bank(Mapping[str, Problem]):
    """Problems by id. One in a later folder takes the place of an earlier one with the same id."""

    def __init__(self, folders: Iterable[Path]) -> None:
        self.files = problem_files(SHIPPED)
        for folder in folders:
            self.files |= {key: path for key, path in problem_files(folder).items() if _holds_problem(path)}
        self.files = dict(sorted(self.files.items()))
        self._loaded: dict[str, Problem] = {}

    def __getitem__(self, problem_id: str) -> Problem:
        if problem_id not in self.files:
            advice = did_you_mean(str(problem_id), self.files) or f" {SEE_THE_LIST}"
            raise UnknownProblem(f"There is no problem '{problem_id}'.{advice} {NAME_YOUR_BANK}")
        if problem_id not in self._loaded:
            self._loaded[problem_id] = load_problem(self.files[problem_id], problem_id)
        return self._loaded[problem_id]

    def __contains__(self, problem_id: object) -> bool:
        return problem_id in self.files

    def __iter__(self) -> Iterator[str]:
        return iter(self.files)

    def __len__(self) -> int:
        return len(self.files)

    @property
    def topics(self) -> list[str]:
        return sorted({problem_id.rpartition("/")[0] for problem_id in self.files} - {""})

    def ids_in(self, topic: str) -> list[str]:
        found = [problem_id for problem_id in self.files if problem_id.startswith(f"{topic.strip('/')}/")]
        if not found:
            advice = did_you_mean(topic, self.topics) or f" The topics are: {', '.join(self.topics)}."
            raise SplitmarkError(f"There is no topic '{topic}'.{advice}")
        return found


def _holds_problem(path: Path) -> bool:
    try:
        return not is_blueprint(read_yaml(path))
    except SplitmarkError:
        return True  # Its error is told when it is asked for, so that one bad file does not block the rest.


def load_bank(*folders: Folder | Iterable[Folder]) -> Bank:
    """The shipped problems and those in `folders`, as a mapping from id to problem."""
    groups = [[folder] if isinstance(folder, str | PathLike) else folder for folder in folders]
    return Bank(Path(folder) for group in groups for folder in group)


def find_problem(problems: Bank, id_or_file: str) -> Problem:
    """The problem with this id, or the one in this YAML file."""
    path = Path(id_or_file)
    return load_problem(path) if path.suffix.lower() in SUFFIXES else problems[id_or_file]
