"""The folder that is served: its exams, one's own problems, and the rule that nothing lies outside it."""

import os
import re
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from bank.errors import SplitmarkError
from generator.record import RECORD_NAME
from generator.roster import file_stems

OWN_PROBLEMS = "problems"
BLUEPRINT = "blueprint.yaml"


def lies_in(path: Path, folder: Path) -> bool:
    """With every link followed."""
    return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder))


def inside(folder: Path, name: str | Path) -> Path:
    if not lies_in(folder / name, folder):
        cause = "This is a link to somewhere outside its folder, and is not followed. Copy it in."
        raise SplitmarkError(cause, str(folder / name))
    return folder / name


def holds_file(folder: Path, name: str | Path) -> bool:
    return lies_in(folder / name, folder) and os.path.isfile(folder / name)  # noqa: PTH113 (never raises)


def is_issued(folder: Path) -> bool:
    return holds_file(folder, RECORD_NAME)


@dataclass(frozen=True)
class Workspace:
    root: Path

    def exams(self) -> dict[str, Path]:
        """By name: each folder that holds a record or a blueprint, and the root if it is itself an exam."""
        found = {self.root.name: self.root} if is_issued(self.root) else {}
        for folder in sorted(self.root.iterdir()):
            is_plain = folder.name.isprintable() and not folder.name.startswith(".")
            is_exam = is_issued(folder) or (holds_file(folder, BLUEPRINT) and folder.name != OWN_PROBLEMS)
            if is_plain and is_exam and lies_in(folder, self.root):
                found[folder.name] = folder
        return found

    def new_exam_folder(self, title: str) -> Path:
        words = re.sub(r"[\s.,()-]+", "-", file_stems([title])[title].lower()).strip("-")
        for number in count(1):
            name = words if number == 1 else f"{words}-{number}"
            if name not in (OWN_PROBLEMS, self.root.name) and not os.path.lexists(self.root / name):
                break
        (self.root / name).mkdir()
        return self.root / name

    def own_problems(self) -> Path:
        return inside(self.root, OWN_PROBLEMS)
