"""Turns a blueprint's tree into a plan: every pick made, every question numbered, every total checked."""

import math
from collections.abc import Iterator

from bank.errors import SplitmarkError
from bank.loading import Bank, UnknownProblem
from bank.yamlfile import KeyPath
from generator.blueprint.numbering import STYLES_BY_DEPTH, label_of, numerals, printed
from generator.blueprint.picking import pick_all
from generator.blueprint.reading import Blueprint
from generator.blueprint.schema import MAX_QUESTIONS, GroupKeys, NodeSpec
from generator.plan import Group, Place, Plan
from generator.typeset.browser import Browser

_KEYS_OF_NODE = {
    "problem": {"marks", "heading"},
    "pick": {"marks", "heading", "topic", "among", "kind", "level", "outcome", "vary"},
    "questions": {"marks", "heading", "answer", "numbering", "text", "numbered"},
}


def settle(blueprint: Blueprint, bank: Bank, seed: str) -> Plan:
    spec, settler = blueprint.spec, _Settler(blueprint, bank, seed)
    for index, instruction in enumerate(spec.instructions):
        settler.check_text(instruction, "instructions", index)
    return Plan(
        title=spec.title,
        institution=spec.institution,
        course=spec.course,
        date=spec.date,
        duration=spec.duration,
        instructions=tuple(spec.instructions),
        demands_working=spec.demand_working,
        root=settler.group(spec, (), (), numerals(spec.numbering or STYLES_BY_DEPTH[0])),
    )


def _nodes(group: GroupKeys, path: KeyPath) -> Iterator[tuple[KeyPath, NodeSpec]]:
    for index, node in enumerate(group.questions):
        yield (inner := (*path, "questions", index)), node
        yield from _nodes(node, inner)


class _Settler:
    def __init__(self, blueprint: Blueprint, bank: Bank, seed: str) -> None:
        self.document, self.bank = blueprint.document, bank
        self.labels: set[str] = set()
        nodes = dict(_nodes(blueprint.spec, ()))
        for path, node in nodes.items():
            self.check_node(node, path)
        if sum(node.pick or bool(node.problem) for node in nodes.values()) > MAX_QUESTIONS:
            raise self.document.error(
                f"The exam is over the limit of {MAX_QUESTIONS} questions.", "questions"
            )
        named = {node.problem for node in nodes.values() if node.problem}
        picks = {path: node for path, node in nodes.items() if node.pick}
        self.picked = pick_all(self.document, picks, named, bank, seed)

    def check_node(self, node: NodeSpec, path: KeyPath) -> None:
        kinds = [key for key in _KEYS_OF_NODE if getattr(node, key)]
        if len(kinds) != 1:
            raise self.document.error(
                "Each entry needs just one of `problem`, `pick` and `questions`.", *path
            )
        for key in sorted(node.model_fields_set - _KEYS_OF_NODE[kinds[0]] - set(kinds)):
            home = next((kind for kind, keys in _KEYS_OF_NODE.items() if key in keys), None)
            advice = f" It belongs beside `{home}`." if home else ""
            raise self.document.error(f"`{key}` cannot stand beside `{kinds[0]}`.{advice}", *path, key)
        if node.vary and node.marks is None:
            raise self.document.error(
                "A pick that varies needs `marks`, so that all papers are equal.", *path
            )
        self.check_text(node.text, *path, "text")
        try:
            if node.problem:
                self.bank[node.problem]
        except UnknownProblem as error:
            raise self.document.error(error.cause, *path) from None

    def check_text(self, text: str, *path: str | int) -> None:
        try:
            if text:
                Browser().prose(text)
        except SplitmarkError as error:
            raise self.document.error(error.cause, *path) from None

    def group(self, spec: GroupKeys, path: KeyPath, within: tuple[str, ...], counter: Iterator[str]) -> Group:
        children = tuple(
            child
            for index, node in enumerate(spec.questions)
            for child in self.expanded(node, (*path, "questions", index), within, counter)
        )
        if not children:
            raise self.document.error("A blueprint needs `questions`.", *path, "questions")
        node = spec if isinstance(spec, NodeSpec) else NodeSpec.model_construct(numbered=False)
        group = Group(
            numeral=printed(within[-1], len(within) - 1) if node.numbered else "",
            heading=node.heading,
            text=node.text,
            answer=spec.answer or len(children),
            children=children,
        )
        self.check_marks(group, spec, path)
        return group

    def check_marks(self, group: Group, spec: GroupKeys, path: KeyPath) -> None:
        if group.answer > len(group.children):
            cause = f"`answer` is {group.answer}, but there are only {len(group.children)} to choose from."
            raise self.document.error(cause, *path, "answer")
        worths = sorted({round(child.marks, 9) for child in group.children})
        if group.has_choice and len(worths) > 1:
            listed = " and ".join(f"{worth:g}" for worth in worths)
            cause = f"Questions that a student chooses between must carry equal marks, not {listed}."
            raise self.document.error(cause, *path, "answer")
        if spec.marks is not None and not math.isclose(spec.marks, group.marks):
            cause = f"`marks` is {spec.marks:g}, but the questions that count add up to {group.marks:g}."
            raise self.document.error(cause, *path, "marks")

    def expanded(
        self, node: NodeSpec, path: KeyPath, within: tuple[str, ...], counter: Iterator[str]
    ) -> Iterator[Group | Place]:
        if node.problem:
            marks = node.marks or self.bank[node.problem].marks
            yield self.place((*within, next(counter)), marks, (node.problem,), node.heading, path)
        elif node.pick:
            for index, pool in enumerate(self.picked[path]):
                ids, heading = tuple(entry.id for entry in pool), "" if index else node.heading
                yield self.place((*within, next(counter)), node.marks or pool[0].marks, ids, heading, path)
        elif node.numbered:
            inner = (*within, next(counter))
            style = node.numbering or STYLES_BY_DEPTH[len(inner) % len(STYLES_BY_DEPTH)]
            yield self.group(node, path, inner, numerals(style))
        elif node.numbering:
            raise self.document.error("A group that is not numbered has no `numbering`.", *path, "numbering")
        else:
            yield self.group(node, path, within, counter)

    def place(
        self, parts: tuple[str, ...], marks: float, problems: tuple[str, ...], heading: str, path: KeyPath
    ) -> Place:
        label = label_of(parts)
        if len(parts) > len(STYLES_BY_DEPTH):
            raise self.document.error(f"Questions may be numbered {len(STYLES_BY_DEPTH)} levels deep.", *path)
        if label.lower() in self.labels:
            raise self.document.error(f"Two questions get the label {label}. Change a `numbering`.", *path)
        self.labels.add(label.lower())
        shown = tuple(printed(numeral, depth) for depth, numeral in enumerate(parts))
        return Place(label=label, numerals=shown, marks=marks, problems=problems, heading=heading)
