"""The bank as the screens see it: searchable, and read again when one of its files changes."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from threading import Lock

from bank.errors import SplitmarkError
from bank.listing import Entry, entry_of
from bank.loading import SHIPPED, Bank, load_bank
from bank.yamlfile import read_yaml
from splitmark.web.workspace import OWN_PROBLEMS, Workspace, lies_in

FILTERS = ("topic", "kind", "outcome", "level", "source")


@dataclass(frozen=True)
class Listed:
    """`source` is `shipped`, `mine` or `added` (with --bank). One with a `fault` cannot be read."""

    entry: Entry
    source: str
    words: str
    fault: SplitmarkError | None = None

    def value(self, name: str) -> str:
        return self.source if name == "source" else str(getattr(self.entry, name))

    def matches(self, query: Mapping[str, str]) -> bool:
        return all(query.get(name, "") in ("", self.value(name)) for name in FILTERS) and all(
            word in self.words for word in query.get("q", "").casefold().split()
        )


class Catalogue:
    def __init__(self, named_folders: Sequence[Path], workspace: Workspace | None) -> None:
        self.named_folders = [folder.resolve() for folder in named_folders]
        self._workspace = workspace
        self._lock = Lock()
        self._stamp: object = None
        self._bank: Bank | None = None
        self._listing: dict[str, Listed] | None = None

    def bank(self) -> Bank:
        with self._lock:
            return self._current()

    def listing(self) -> dict[str, Listed]:
        with self._lock:
            bank = self._current()
            if self._listing is None:
                self._listing = {
                    problem_id: _listed(problem_id, path, self._source(path), _stamp(path))
                    for problem_id, path in bank.files.items()
                }
            return self._listing

    def _own(self) -> list[Path]:
        if not self._workspace:
            return []
        own = self._workspace.root / OWN_PROBLEMS
        return [own] if own.is_dir() and lies_in(own, self._workspace.root) else []

    def _source(self, path: Path) -> str:
        if any(path.is_relative_to(own) for own in self._own()):
            return "mine"
        return "shipped" if path.is_relative_to(SHIPPED) else "added"

    def _current(self) -> Bank:
        folders = [*self.named_folders, *self._own()]
        stamp = [
            (parent, name, _stamp(Path(parent, name)))
            for folder in folders
            for parent, _, names in os.walk(folder)
            for name in names
        ]
        if self._bank is None or stamp != self._stamp:
            self._bank, self._stamp, self._listing = load_bank(folders), stamp, None
            self._bank.files = {
                problem_id: path
                for problem_id, path in self._bank.files.items()
                if path.is_relative_to(SHIPPED) or any(lies_in(path, folder) for folder in folders)
            }
        return self._bank


def _stamp(path: Path) -> tuple[int, ...]:
    try:
        status = path.stat()
    except OSError:
        return ()
    return status.st_mtime_ns, status.st_size, status.st_ino


@lru_cache(maxsize=8192)
def _listed(problem_id: str, path: Path, source: str, stamp: tuple[int, ...]) -> Listed:
    try:
        entry, question = entry_of(problem_id, path), read_yaml(path).data.get("question", "")
    except SplitmarkError as fault:
        entry = Entry(problem_id, problem_id.rpartition("/")[0], "", 0, problem_id, "", "")
        return Listed(entry, source, problem_id.casefold(), fault)
    return Listed(entry, source, f"{problem_id} {entry.title} {question}".casefold())
