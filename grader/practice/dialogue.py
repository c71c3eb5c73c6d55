"""Goes through an exercise a step at a time, in lines of text."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from textwrap import indent

from bank.numbers import marks_text
from bank.plain import plain_prose
from bank.variant import Variant
from generator.sheets.layout import ANSWER_BOX
from grader.practice.checklist import checklist, ticked_marks
from grader.practice.feedback import Feedback, feedback
from grader.practice.wording import (
    box_prompt,
    checklist_lines,
    hint_text,
    summary_lines,
    working_text,
)

_GUIDES = {
    "numeric": "Type each step's value, or Enter to pass it. Or type: hint, show, equ EQUATION, back, quit.",
    "choice": "Type a letter. Or type: show, quit.",
    "written": "Write your answer on paper. Then press Enter to mark it against the checklist.",
}


@dataclass
class Dialogue:
    """`ask` raises `EOFError` when the input ends. Without `retries`, each step takes exactly one answer."""

    variant: Variant
    ask: Callable[[str], str]
    say: Callable[[str], None]
    retries: bool
    answers: dict[str, str] = field(default_factory=dict)
    equations: dict[str, str] = field(default_factory=dict)
    shown: set[str] = field(default_factory=set)

    def run(self) -> None:
        self.say(f"\n{_GUIDES[self.variant.problem.kind]}")
        if self.variant.problem.kind == "written":
            self._self_mark()
            return
        names, position = list(self.variant.steps) or [ANSWER_BOX], 0
        with suppress(EOFError):
            while position < len(names):
                count = f"{position + 1}/{len(names)}  " if len(names) > 1 else ""
                self.say(f"\n{count}{box_prompt(self.variant, names[position])}")
                position = max(0, position + self._step(names[position]))
        self._tell(["", *summary_lines(self.variant, self._feedback())], "")

    def _feedback(self) -> Feedback:
        return feedback(self.variant, self.answers, self.equations, self.shown)

    def _tell(self, lines: Iterable[str], margin: str = "  ") -> None:
        self.say(indent("\n".join(lines), margin))

    def _line(self, prompt: str) -> str:
        line = self.ask(prompt).strip()
        if line.lower() == "quit":
            raise EOFError
        return line

    def _step(self, name: str) -> int:
        """How many steps to move by."""
        while line := self._line("> "):
            word, _, rest = line.partition(" ")
            if line.lower() == "back":
                return -1
            if line.lower() in ("hint", "?"):
                self._tell([hint_text(self.variant, name)])
            elif line.lower() == "show":
                self._show(name)
                break
            elif word.lower() == "equ":
                self._equation(name, rest)
            elif self._is_settled_by(name, line):
                break
        return 1

    def _show(self, name: str) -> None:
        if self._feedback().boxes[name].verdict not in ("right", "carried"):
            self.shown.add(name)
        self._tell([working_text(self.variant, name)])

    def _equation(self, name: str, typed: str) -> None:
        step = self.variant.problem.steps.get(name)
        if not (step and step.has_equation):
            self._tell(["This step has no equation to mark."])
            return
        self.equations[name] = typed
        told = feedback(self.variant, self.answers, self.equations).boxes[name]
        self._tell([told.equation_message or "Type the equation after 'equ', as in: equ v = pi*d*N/60"])

    def _is_settled_by(self, name: str, typed: str) -> bool:
        self.answers[name] = typed
        box = self._feedback().boxes[name]
        self._tell([box.message])
        if box.verdict not in ("wrong", "review") or not self.retries:
            return True
        self._tell(["Try again, or press Enter to keep this and go on."])
        return False

    def _self_mark(self) -> None:
        points, ticks = checklist(self.variant), []
        try:
            self._line("> ")
        except EOFError:
            self.say("Add --show answer to see the checklist and the model answer.")
            return
        self._tell(["", "Checklist, with each item's marks:", *checklist_lines(self.variant), ""], "")
        with suppress(EOFError):
            for point in points:
                ticks.append(0)
                for item in point.items:
                    if ticks[-1] < point.wanted:
                        ticks[-1] += (
                            self._line(f"Did you have: {plain_prose(item)}? [y/N] ").lower()[:1] == "y"
                        )
            marks = marks_text(ticked_marks(points, ticks))
            self.say(f"\nModel answer:\n{working_text(self.variant, ANSWER_BOX)}")
            self.say(f"\nTotal, by your own marking: {marks} of {marks_text(self.variant.problem.marks)}.")
