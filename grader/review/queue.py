"""The review queue: each answer that awaits a person, with all that is needed to mark it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from bank.numbers import marks_text
from bank.plain import plain_formula, plain_prose
from bank.symbols import symbol_text
from bank.variant import OPTION_LETTERS, Variant
from bank.working import working
from generator.exam import Exam
from generator.sheets.layout import ANSWER_BOX
from grader.grading.ledger import Decision, check_decision
from grader.grading.scripts import Score, Script, read_scripts
from grader.written import Assessment, assess_written
from grader.written.rubric import rubric_of


@dataclass(frozen=True)
class TypedBox:
    """A value, an equation or an answer in words. `title` is empty where the question has only one box."""

    title: str
    typed: str
    verdict: str
    reason: str
    marks: float
    out_of: float


@dataclass(frozen=True)
class Case:
    """One question of one student. Its texts are plain; `variant` serves a page that can typeset."""

    roll: str
    name: str
    label: str
    variant: Variant
    score: Score

    @property
    def question(self) -> str:
        options = zip(OPTION_LETTERS, self.variant.options, strict=False)
        lines = (f"({letter}) {plain_prose(text)}" for letter, text in options)
        return "\n".join([plain_prose(self.variant.question), *lines])

    @property
    def model_answer(self) -> str:
        return plain_prose(self.variant.render(self.variant.problem.answer))

    @property
    def guide(self) -> list[str]:
        """The rubric, the working or the right option, a line each, scaled to the question's marks."""
        variant = self.variant
        if variant.problem.kind == "choice":
            right = variant.right_option
            return [f"({OPTION_LETTERS[right]}) {plain_prose(variant.options[right])}"]
        if variant.problem.kind == "numeric":
            return [f"{plain_prose(line.label)}: {plain_formula(line.latex)}" for line in working(variant)]
        lines: list[str] = []
        for route in rubric_of(variant).routes:
            scale = self.score.out_of / (sum(point.marks for point in route) or 1)
            lines += ["or"] if lines else []
            lines += [f"[{marks_text(point.marks * scale)}] {point.text}" for point in route]
        return lines or [self.model_answer]

    @property
    def boxes(self) -> list[TypedBox]:
        """Every box that was filled in, or that could not be read, in the order of the answer sheet."""
        boxes = []
        for name, item in self.score.result.items.items() if self.score.result else ():
            title = self._title(name)
            if item.equation_typed or item.equation == "review":
                judged = item.equation, item.equation_reason, item.equation_marks, item.equation_out_of
                boxes.append(TypedBox(f"{title}, equation", item.equation_typed, *judged))
            if item.typed or item.verdict == "review":
                shares = item.value_marks, item.value_out_of
                boxes.append(TypedBox(title, item.typed, item.verdict, item.reason, *shares))
        return boxes

    @cached_property
    def suggestion(self) -> Assessment | None:
        """Point by point, for a written answer. It counts for nothing until a person gives the marks."""
        if self.variant.problem.kind != "written" or not self.score.result:
            return None
        typed = self.score.result.items[ANSWER_BOX].typed
        return assess_written(self.variant, typed, self.score.out_of) if typed else None

    @property
    def version(self) -> int:
        """To be sent back in the `Decision`, so that `decide` can tell if someone else got there first."""
        return self.score.decision.version if self.score.decision else 0

    def _title(self, name: str) -> str:
        term = self.variant.problem.terms.get(name) if self.variant.problem.kind == "numeric" else None
        if not term:
            return ""
        named = plain_prose(term.label) if term.choices else symbol_text(term.symbol)
        return f"{named} ({term.unit.text})" if term.unit.text else named


def awaiting(exam: Exam) -> dict[str, list[str]]:
    """By label, the roll numbers whose answers await a person, in the order of the paper and the roster."""
    rolls: dict[str, list[str]] = {label: [] for label in exam.plan.places}
    for script in read_scripts(exam):
        for label, score in script.scores.items():
            if score.awaits_review:
                rolls[label].append(script.roll)
    return {label: waiting for label, waiting in rolls.items() if waiting}


def review_queue(exam: Exam, label: str | None = None) -> Iterator[Case]:
    """Question by question across the class; or the one question with this label."""
    for each, rolls in awaiting(exam).items():
        if label in (None, each):
            yield from (_case(exam, script, each) for script in read_scripts(exam, rolls))


def case_of(exam: Exam, roll: str, label: str) -> Case:
    """Any student's question, whether or not it awaits anyone."""
    check_decision(exam, Decision(roll, label, None))
    return _case(exam, next(read_scripts(exam, [roll])), label)


def _case(exam: Exam, script: Script, label: str) -> Case:
    variant = exam.papers[script.roll].questions[label]
    return Case(script.roll, script.name, label, variant, script.scores[label])
