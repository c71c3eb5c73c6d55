"""What the parts of one problem file share while they are built: its names, and where things are."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from bank.errors import SplitmarkError
from bank.formula.dimensions import Kind, describe_kind, kind_of
from bank.formula.functions import TRIGONOMETRIC
from bank.formula.parser import KEYWORDS, Vocabulary, parse_formula
from bank.formula.tree import (
    COMPARISONS,
    Call,
    Constant,
    Name,
    Node,
    Number,
    Operation,
    Series,
    walk,
    with_children,
)
from bank.prose import Prose, parse_prose
from bank.schema import ProblemSpec, TermSpec
from bank.series import GRAVITY, SERIES
from bank.units import ONE, PLAIN, Unit, parse_unit
from bank.yamlfile import Document

MAX_TERMS = 200
_RESERVED = (*KEYWORDS, "pi", "series", "answer")


class Context:
    def __init__(self, document: Document, spec: ProblemSpec) -> None:
        self.document, self.spec = document, spec
        self.sections: dict[str, str] = {}
        self.units: dict[str, Unit] = {}
        self.kinds: dict[str, Kind] = {}
        for section in ("given", "let", "steps"):
            for name, term in getattr(spec, section).items():
                with self.at(section, name):
                    self._declare(section, name, term)
        gravity = Constant("g", spec.gravity or GRAVITY, parse_unit("m/s**2"))
        series = dict(SERIES)
        for name, sizes in spec.series.items():
            with self.at("series", name):
                series[name] = Series(name, tuple(sorted(set(sizes.values))), parse_unit(sizes.unit))
        self.vocabulary = Vocabulary(self.sections, {"pi": Constant("pi", math.pi), "g": gravity}, series)

    def _declare(self, section: str, name: str, term: TermSpec) -> None:
        if not name.isidentifier() or name.startswith("_") or name in _RESERVED:
            raise SplitmarkError(
                f"'{name}' cannot be a name. Use letters, digits and _, starting with a letter, and none "
                f"of: {', '.join(_RESERVED)}."
            )
        if name in self.sections:
            raise SplitmarkError(f"'{name}' is already a name under `{self.sections[name]}`.")
        if len(self.sections) >= MAX_TERMS:
            raise SplitmarkError(f"The problem is over the limit of {MAX_TERMS} givens, helpers and steps.")
        self.sections[name] = section
        with self.at(section, name, "unit"):
            self.units[name] = ONE if term.unit is None else parse_unit(term.unit)

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Gives an error raised inside it the file and line of `path`."""
        try:
            yield
        except SplitmarkError as error:
            raise error if error.place else self.document.error(error.cause, *path) from None

    def parse(self, text: str) -> Node:
        return parse_formula(text, self.vocabulary)

    def kind(self, node: Node) -> Kind:
        kind = kind_of(node, self.kinds)
        for part in walk(node):
            if isinstance(part, Operation) and part.operator in (*COMPARISONS, "+", "-"):
                self._check_bare_number(*part.operands)
                self._check_bare_number(*reversed(part.operands))
            if isinstance(part, Call) and part.function in TRIGONOMETRIC:
                angle = part.operands[0]
                if isinstance(angle, Number) and angle.unit == ONE and angle.value > math.tau:
                    raise SplitmarkError(
                        f"An angle needs its unit: write {part.function}({angle.value:g} deg)."
                    )
        return kind

    def _check_bare_number(self, name: Node, number: Node) -> None:
        """Dimensions cannot catch `theta < 60`, which would mean 60 radians."""
        if isinstance(name, Name) and isinstance(number, Number) and number.unit == ONE:
            unit = self.units[name.name]
            if number.value > {"°": math.tau, "%": 2}.get(unit.text, math.inf):
                raise SplitmarkError(
                    f"Beside {name.name}, a number needs its unit: write {number.value:g} {unit.name}."
                )

    def check_is_number(self, node: Node) -> None:
        """Checks a formula as if nothing in it had a dimension."""

        def without_units(part: Node) -> Node:
            if isinstance(part, Number | Constant | Series):
                return replace(part, unit=ONE)
            return with_children(part, without_units)

        kinds = {name: PLAIN if isinstance(kind, tuple) else kind for name, kind in self.kinds.items()}
        if (kind := kind_of(without_units(node), kinds)) not in (PLAIN, "zero"):
            raise SplitmarkError(f"The formula must give a number, not {describe_kind(kind)}.")

    def condition(self, text: str) -> Node:
        node = self.parse(text)
        if (kind := self.kind(node)) != "truth":
            raise SplitmarkError(
                f"`{text}` must be a comparison, such as r1 < r2; it is {describe_kind(kind)}."
            )
        return node

    def prose(self, text: str, *path: str | int) -> Prose:
        with self.at(*path):
            return parse_prose(text, self.vocabulary, self.condition)
