"""The class's statistics as plain data. Shares run from 0 to 1, and None means not enough data."""

from collections.abc import Mapping
from dataclasses import dataclass

NOT_ENOUGH = "not enough data"
# The fewest students from whom a question is called easy or hard, and a correlation is given at all.
FEWEST_FOR_DIFFICULTY = 5
FEWEST_FOR_CORRELATION = 10
HARD, EASY = 0.3, 0.8
FAIR, GOOD = 0.2, 0.3
MODERATE, HIGH = 0.6, 0.8
# Percentages of an outcome's marks. Colleges set different targets, so the workbook gives them all.
TARGETS, TARGET = (40, 50, 60, 70), 60


@dataclass(frozen=True)
class Band:
    """The totals from `low` to just under `high`. The top band holds full marks too."""

    label: str
    low: float
    high: float
    final: int
    provisional: int


@dataclass(frozen=True, kw_only=True)
class Totals:
    out_of: float
    present: int
    absent: int
    provisional: int
    mean: float | None
    median: float | None
    deviation: float | None
    lowest: float | None
    highest: float | None
    bands: tuple[Band, ...]


@dataclass(frozen=True, kw_only=True)
class Reliability:
    """`value` is Raju's beta, `alpha` Cronbach's, and `error` the standard error of a total, in marks."""

    students: int
    parts: int
    value: float | None = None
    alpha: float | None = None
    error: float | None = None
    why_not: str = ""


@dataclass(frozen=True, kw_only=True)
class Question:
    """A place on the paper. Where its problem varies by student, `versions` has a row for each problem.

    `attempted` includes those `awaiting` review, who are in none of the figures.
    """

    label: str
    title: str
    out_of: float
    optional: bool
    cancelled: bool
    offered: int
    attempted: int
    awaiting: int
    mean: float | None
    discrimination: float | None
    interval: tuple[float, float] | None
    versions: tuple["Question", ...] = ()

    @property
    def marked(self) -> int:
        return self.attempted - self.awaiting

    @property
    def difficulty(self) -> float | None:
        """The mean share of the marks, so that lower is harder."""
        return None if self.mean is None else self.mean / self.out_of


@dataclass(frozen=True, kw_only=True)
class StepCount:
    """Of the `students` who attempted the question, how many went `wrong` here, and how many `stopped`."""

    label: str
    title: str
    step: str
    students: int
    wrong: int
    stopped: int
    carried: int

    @property
    def fell(self) -> int:
        return self.wrong + self.stopped


@dataclass(frozen=True, kw_only=True)
class MistakeCount:
    label: str
    where: str
    mistake: str
    students: int
    attempted: int


@dataclass(frozen=True, kw_only=True)
class Attainment:
    """`reached` counts students by target; `skipped` counts compulsory questions that were left blank."""

    name: str
    labels: tuple[str, ...]
    students: int
    skipped: int
    mean: float | None
    reached: Mapping[int, int]

    def share_reaching(self, target: int = TARGET) -> float | None:
        return self.reached[target] / self.students if self.students else None


@dataclass(frozen=True, kw_only=True)
class ClassStatistics:
    """`steps` and `mistakes` come with the most students first."""

    totals: Totals
    reliability: Reliability
    questions: tuple[Question, ...]
    steps: tuple[StepCount, ...]
    mistakes: tuple[MistakeCount, ...]
    outcomes: tuple[Attainment, ...]
    levels: tuple[Attainment, ...]
