"""Builds the givens: where each one's values come from."""

from bank.building.context import Context
from bank.errors import SplitmarkError
from bank.formula.tree import Node, Number
from bank.schema import GivenSpec
from bank.solving import read_number
from bank.terms import Derived, Listed, Span

MAX_RANGE_VALUES = 10**12


def source_of(context: Context, name: str, spec: GivenSpec) -> Listed | Span | Derived:
    in_table = any(name in row for row in context.spec.table)
    ways = {
        "from/to": spec.start is not None or spec.to is not None or spec.step is not None,
        "values": spec.values is not None,
        "value": spec.value is not None,
        "choice": spec.choice is not None and spec.formula is None and not in_table,
        "formula": spec.formula is not None,
        "table": in_table,
    }
    if sum(ways.values()) != 1:
        found = " and ".join(way for way, used in ways.items() if used) or "none"
        raise SplitmarkError(f"The given '{name}' needs exactly one of: {', '.join(ways)}. It has {found}.")
    if spec.round is not None and spec.formula is None:
        raise SplitmarkError("`round` goes with `formula`. A range takes `step`.")
    if spec.formula is not None:
        return Derived(context.parse(spec.formula), spec.round)
    return _span(context, name, spec) if ways["from/to"] else _listed(context, name, spec, in_table)


def written_values(context: Context, name: str, spec: GivenSpec) -> list[str]:
    column = [row[name] for row in context.spec.table if name in row]
    return column or spec.values or spec.choice or ([] if spec.value is None else [spec.value])


def fractions_of(written: list[str]) -> dict[float, str]:
    """The values that print as written, such as 2/3."""
    numbers = {text: read_number(text) for text in written if "/" in text or ":" in text}
    return {number: text for text, number in numbers.items() if number is not None}


def check_table(context: Context) -> None:
    for index, row in enumerate(context.spec.table):
        with context.at("table", index):
            if unknown := [name for name in row if name not in context.spec.given]:
                raise SplitmarkError(f"'{unknown[0]}' is in the table but not under `given`.")
            if set(row) != set(context.spec.table[0]):
                raise SplitmarkError("Every row of the table must name the same givens.")


def _listed(context: Context, name: str, spec: GivenSpec, in_table: bool) -> Listed:
    written = written_values(context, name, spec)
    if not written:
        raise SplitmarkError(f"The given '{name}' has no values to draw from.")
    numbers = [number for number in map(read_number, written) if number is not None]
    if spec.choice is not None or (not numbers and spec.unit is None):
        if strays := [text for text in written if text not in (spec.choice or written)]:
            raise SplitmarkError(f"The table has '{strays[0]}', which is not a choice of '{name}'.")
        return Listed(tuple(written), in_table)
    if len(numbers) < len(written):
        stray = next(text for text in written if read_number(text) is None)
        raise SplitmarkError(
            f"'{stray}' is not a number. Write a list like [10, 20]; the unit goes under `unit`, and words "
            "under `choice`."
        )
    return Listed(tuple(numbers), in_table)


def _span(context: Context, name: str, spec: GivenSpec) -> Span:
    if spec.start is None or spec.to is None:
        raise SplitmarkError(f"The range of '{name}' needs both `from` and `to`.")
    start, end = _bound(context, name, spec.start), _bound(context, name, spec.to)
    if isinstance(start, float) and isinstance(end, float):
        if start > end:
            raise SplitmarkError(f"The range of '{name}' runs backwards, from {start:g} to {end:g}.")
        if (end - start) / (spec.step or 1.0) >= MAX_RANGE_VALUES:
            raise SplitmarkError(
                f"The range of '{name}' is over the limit of {MAX_RANGE_VALUES:,} values. Widen its `step`."
            )
        if spec.step is None and not (start.is_integer() and end.is_integer()):
            raise SplitmarkError(
                f"The range of '{name}' needs a `step`, since its ends are not whole numbers."
            )
    return Span(start, end, spec.step or 1.0)


def _bound(context: Context, name: str, text: str) -> float | Node:
    if (number := read_number(text)) is not None:
        return number
    node = context.parse(text)
    return node.value if isinstance(node, Number) and node.unit == context.units[name] else node
