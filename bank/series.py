"""The constants and standard sizes that every problem may use."""

from bank.formula.tree import Series
from bank.numbers import number_text, with_unit
from bank.units import TABLE

GRAVITY = 9.81

_SIZES_IN_MM = {
    "shaft": (25, 30, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100, 110, 125, 140, *range(160, 501, 20)),
    "bolt": (*range(6, 25, 2), 27, 30, 33, 36, 39, 42, 45, *range(48, 81, 4)),
    "module": (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12),
}
SERIES = {name: Series(name, tuple(map(float, sizes)), TABLE["mm"]) for name, sizes in _SIZES_IN_MM.items()}
_SHORTEST_RUN = 8


def series_text(series: Series) -> str:
    """The sizes as a question states them, with a long even run at the end cut short."""
    sizes = series.sizes
    gap = sizes[-1] - sizes[-2] if len(sizes) > 1 else 0
    start = len(sizes) - 1
    while start and abs(sizes[start] - sizes[start - 1] - gap) < 1e-9:
        start -= 1
    if len(sizes) - start < _SHORTEST_RUN:
        return with_unit(", ".join(number_text(size, 10) for size in sizes), series.unit)
    listed = with_unit(", ".join(number_text(size, 10) for size in sizes[: start + 1]), series.unit)
    every, last = (with_unit(number_text(size, 10), series.unit) for size in (gap, sizes[-1]))
    return f"{listed}, then every {every} up to {last}"
