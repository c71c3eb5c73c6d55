"""What a regrade is asked to do, and what it would come to."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path


@dataclass(frozen=True, kw_only=True)
class Request:
    """With nothing to correct, widen, cancel or restore, every question is solved and marked afresh.

    `correct` gives a file for a label or a problem's id, or None to take the problem from the bank.
    `tolerances` gives one, such as `3%`, for a label or a box (`2a.omega`).
    """

    correct: Mapping[str, Path | None] = field(default_factory=dict)
    bank_folders: Sequence[Path] = ()
    tolerances: Mapping[str, str] = field(default_factory=dict)
    cancel: Collection[str] = ()
    restore: Collection[str] = ()
    no_loss: bool = False
    note: str = ""

    @property
    def is_plain(self) -> bool:
        return not (self.correct or self.tolerances or self.cancel or self.restore)


@dataclass(frozen=True, slots=True)
class Shift:
    """One question of one student.

    `held_by` says why its marks stay as they are: `examiner`, `floor` or `cancelled`. `by_machine` is what
    the typed answer now earns, if there is one. `to_review` is set where it newly awaits a person.
    """

    label: str
    before: float
    after: float
    by_machine: float | None
    held_by: str = ""
    to_review: bool = False


@dataclass(frozen=True, slots=True)
class Movement:
    """A student whose marks the regrade touches, with their total `before` and `after`."""

    roll: str
    name: str
    before: float
    after: float
    shifts: tuple[Shift, ...]


@dataclass(frozen=True, kw_only=True)
class Preview:
    """`changes` says in words what is done. `keys` counts the printed keys that it puts out of date.

    `alters` is false if the record already is as asked, and `unfinished` true if an earlier regrade was
    stopped before it had written its files. `state` differs once anything else is generated or graded.
    """

    changes: tuple[str, ...]
    warnings: tuple[str, ...]
    movements: tuple[Movement, ...]
    present: int
    keys: int
    alters: bool
    unfinished: bool
    state: int

    @property
    def gains(self) -> list[Movement]:
        return [each for each in self.movements if each.after > each.before]

    @property
    def losses(self) -> list[Movement]:
        return [each for each in self.movements if each.after < each.before]
