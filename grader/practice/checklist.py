"""A written question's rubric as a list for the student to tick."""

from collections.abc import Sequence
from dataclasses import dataclass

from bank.variant import Variant


@dataclass(frozen=True)
class CheckPoint:
    """Up to `wanted` of `items` earn `each`. Only the best `route` counts. Text is Markdown with $LaTeX$."""

    heading: str
    items: tuple[str, ...]
    wanted: int
    each: float
    route: int


def checklist(variant: Variant, out_of: float | None = None) -> list[CheckPoint]:
    scale = (out_of or variant.problem.marks) / variant.problem.marks
    points = []
    for point in sorted(variant.problem.rubric, key=lambda point: point.route):
        heading = variant.render(point.heading)
        if point.wanted < len(point.items):
            heading = f"{heading}, any {point.wanted} of" if heading else f"Any {point.wanted} of"
        items = tuple(variant.render(item.text) for item in point.items)
        points.append(
            CheckPoint(heading, items, point.wanted, point.marks * scale / point.wanted, point.route)
        )
    return points


def ticked_marks(points: Sequence[CheckPoint], ticks: Sequence[int]) -> float:
    """`ticks` counts the items ticked under each point."""
    routes: dict[int, float] = dict.fromkeys((point.route for point in points), 0.0)
    for point, count in zip(points, ticks, strict=True):
        routes[point.route] += min(count, point.wanted) * point.each
    return max(routes.values(), default=0.0)
