"""Builds the givens, helpers and steps in an order of calculation, checking each for dimensions."""

from graphlib import CycleError, TopologicalSorter
from typing import Any

from bank.building import givens, steps
from bank.building.context import Context
from bank.errors import SplitmarkError
from bank.formula.dimensions import describe_kind
from bank.formula.tree import Name, Node, Number, children, names_in, walk
from bank.schema import TermSpec
from bank.symbols import symbol_latex
from bank.terms import Derived, Given, Helper, Listed, Mistake, Span, Step, Term
from bank.units import coherent_unit, describe

MAX_WRITTEN_OUT_PARTS = 400
MAX_WRITTEN_OUT_DEPTH = 80
# Every try at a draw holds a copy of each choice, so their length decides the memory that drawing takes.
MAX_CHOICE_CHARACTERS = 2000


def build_terms(context: Context) -> dict[str, Term]:
    givens.check_table(context)
    return _Builder(context).build()


def _formulas_of(source: Listed | Span | Derived) -> list[Node]:
    if isinstance(source, Span):
        return [bound for bound in (source.start, source.end) if not isinstance(bound, float)]
    return [source.formula] if isinstance(source, Derived) else []


class _Builder:
    def __init__(self, context: Context) -> None:
        self.context, self.spec = context, context.spec
        self.sources: dict[str, Listed | Span | Derived] = {}
        self.formulas: dict[str, list[Node]] = {}
        self.sizes: dict[str, int] = {}
        self.depths: dict[str, int] = {}
        self.choice_characters = 0
        # The givens and steps that each name stands for once helpers are written out.
        self.stands_for: dict[str, set[str]] = {}
        for name, section in context.sections.items():
            spec = getattr(self.spec, section)[name]
            with context.at(section, name, "formula"):
                if section == "given":
                    self.sources[name] = givens.source_of(context, name, spec)
                    self.formulas[name] = _formulas_of(self.sources[name])
                else:
                    self.formulas[name] = [context.parse(spec.formula)]

    def build(self) -> dict[str, Term]:
        order = self.order()
        # Steps come last: their prose and mistakes may mention any name.
        terms = {name: self.declared(name) for name in order}
        for name in self.spec.steps:
            with self.context.at("steps", name):
                terms[name] = self.step(terms[name])
        return terms

    def order(self) -> list[str]:
        needs = {
            name: [used for node in nodes for used in names_in(node)] for name, nodes in self.formulas.items()
        }
        try:
            return list(TopologicalSorter(needs).static_order())
        except CycleError as cycle:
            names = cycle.args[1]
            cause = f"'{names[0]}' depends on itself: {' needs '.join(reversed(names))}."
            raise self.context.document.error(cause, self.context.sections[names[0]], names[0]) from None

    def common(self, name: str, spec: TermSpec, choices: tuple[str, ...]) -> dict[str, Any]:
        context, section = self.context, self.context.sections[name]
        if choices and spec.unit is not None:
            raise SplitmarkError(f"'{name}' is a choice, so it takes no unit.")
        self.choice_characters += max(map(len, choices), default=0)
        if self.choice_characters > MAX_CHOICE_CHARACTERS:
            raise SplitmarkError(
                f"Together, the longest words of each choice are over the limit of {MAX_CHOICE_CHARACTERS:,} "
                "characters. Put long wording in the text, under {% if %}."
            )
        context.kinds.setdefault(name, frozenset(choices) or context.units[name].dimension)
        return {
            "name": name,
            "label": spec.label or ("" if section == "let" else name.replace("_", " ")),
            "symbol": symbol_latex(spec.symbol or name),
            "aliases": tuple(spec.aliases),
            "unit": context.units[name],
            "choices": tuple(dict.fromkeys(choices)),
            "place": context.document.place(section, name),
        }

    def declared(self, name: str) -> Term:
        section = self.context.sections[name]
        self.stands_for[name] = {name}
        with self.context.at(section, name, "formula"):
            if section == "let":
                term: Term = self.helper(name)
            elif section == "given":
                term = self.given(name)
            else:
                spec = self.spec.steps[name]
                term = Term(**self.common(name, spec, tuple(spec.choice or ())))
            for formula in self.formulas[name]:
                self.check_gives(term, formula)
        return term

    def given(self, name: str) -> Given:
        spec, source = self.spec.given[name], self.sources[name]
        words = (
            [value for value in source.values if isinstance(value, str)] if isinstance(source, Listed) else []
        )
        fractions = givens.fractions_of(givens.written_values(self.context, name, spec))
        return Given(
            **self.common(name, spec, tuple(spec.choice or words)), source=source, fractions=fractions
        )

    def helper(self, name: str) -> Helper:
        spec, (formula,) = self.spec.let[name], self.formulas[name]
        self.stands_for[name] = self.inputs(formula)
        self.sizes[name], self.depths[name] = self.size(formula), self.depth(formula)
        kind = self.context.kind(formula)
        if spec.unit is None:
            self.context.kinds[name] = kind
            if isinstance(kind, tuple) and all(power.denominator == 1 for power in kind):
                self.context.units[name] = coherent_unit(kind)
        choices = tuple(sorted(kind)) if isinstance(kind, frozenset) else ()
        return Helper(**self.common(name, spec, choices), formula=formula)

    def inputs(self, formula: Node) -> set[str]:
        return {name for used in names_in(formula) for name in self.stands_for[used]}

    def size(self, formula: Node) -> int:
        size = sum(self.sizes.get(part.name, 1) if isinstance(part, Name) else 1 for part in walk(formula))
        if size > MAX_WRITTEN_OUT_PARTS:
            raise SplitmarkError(
                f"Helpers included, the formula is over the limit of {MAX_WRITTEN_OUT_PARTS} parts."
            )
        if self.depth(formula) > MAX_WRITTEN_OUT_DEPTH:
            raise SplitmarkError(
                f"Helpers included, the formula is over the depth limit of {MAX_WRITTEN_OUT_DEPTH} "
                "operations within one another. Split it into steps."
            )
        return size

    def depth(self, formula: Node) -> int:
        if isinstance(formula, Name):
            return 1 + self.depths.get(formula.name, 0)
        return 1 + max(map(self.depth, children(formula)), default=0)

    def check_gives(self, term: Term, formula: Node) -> None:
        self.size(formula)
        kind, wanted = self.context.kind(formula), self.context.kinds[term.name]
        if isinstance(kind, frozenset) and isinstance(wanted, frozenset):
            if strays := sorted(kind - wanted):
                raise SplitmarkError(
                    f"The formula can give '{strays[0]}', which is not a choice of '{term.name}'."
                )
        elif kind != wanted and not (kind == "zero" and isinstance(wanted, tuple)):
            declared = "a choice" if term.choices else describe(term.unit.dimension)
            declared = f"in {term.unit.text}" if term.unit.text else declared
            raise SplitmarkError(
                f"The dimensions do not agree: '{term.name}' is {declared}, but its formula is "
                f"{describe_kind(kind)}. Check the formula and the unit.{_likely_slip(term, formula)}"
            )

    def check_uses_only_earlier(self, name: str, formula: Node) -> None:
        order = list(self.spec.steps)
        if later := sorted(self.inputs(formula) & set(order[order.index(name) :])):
            raise SplitmarkError(
                f"'{name}' uses '{later[0]}', which is not an earlier step. Reorder the steps."
            )

    def step(self, term: Term) -> Step:
        context, name = self.context, term.name
        spec, (formula,) = self.spec.steps[name], self.formulas[name]
        self.check_uses_only_earlier(name, formula)
        nothing_asked = not any(step.ask for step in self.spec.steps.values())
        ask = spec.ask or (nothing_asked and name == list(self.spec.steps)[-1])
        exact = steps.is_rounded(formula) if spec.exact is None else spec.exact
        converts = isinstance(formula, Name) and context.units[formula.name].scale != term.unit.scale
        constant = not self.inputs(formula) or steps.is_always_zero(formula)
        with context.at("steps", name, "tolerance"):
            tolerance = steps.tolerance_of(self.spec, spec, term.unit, exact)
        return Step(
            **vars(term),
            formula=formula,
            ask=ask,
            exact=exact,
            wraps=spec.wraps,
            tolerance=tolerance,
            weight=steps.weight_of(spec, ask, converts),
            has_equation=not (term.choices or constant or converts or steps.only_rounds(formula)),
            converts=converts,
            guessable=bool(term.choices) or exact or constant,
            explain=context.prose(spec.explain, "steps", name, "explain"),
            hint=context.prose(spec.hint, "steps", name, "hint"),
            mistakes=tuple(self.mistake(term, index) for index in range(len(spec.mistakes))),
        )

    def mistake(self, term: Term, index: int) -> Mistake:
        spec, path = self.spec.steps[term.name].mistakes[index], ("steps", term.name, "mistakes", index)
        with self.context.at(*path):
            formula = self.context.parse(spec.formula)
            self.check_uses_only_earlier(term.name, formula)
            self.size(formula)
            # A mistake need not make sense dimensionally; it only has to be a number or one of the choices.
            if term.choices:
                self.check_gives(term, formula)
            else:
                self.context.check_is_number(formula)
        return Mistake(formula, spec.say, self.context.document.place(*path))


def _likely_slip(term: Term, formula: Node) -> str:
    numbers = {part.value for part in walk(formula) if isinstance(part, Number)}
    if numbers & {9.8, 9.81}:
        return " For gravity write `g`, not its value."
    if not term.unit.text and not term.choices:
        return " If it has a unit, give it as `unit`."
    if any(number >= 100 for number in numbers):
        return (
            " A constant that has a unit, such as a density, goes under `given` with its `value` and `unit`."
        )
    return ""
