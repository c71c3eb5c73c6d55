"""Builds a written problem's rubric and checks that its marks add up to the scheme."""

import math

from bank.building.context import Context
from bank.errors import SplitmarkError
from bank.problem import RubricItem, RubricPoint
from bank.prose import Prose
from bank.schema import ItemSpec, PointSpec
from bank.scheme import Part, Scheme

# A part of the scheme, as the number of its route and its place on that route.
PartKey = tuple[int, int]


def scheme_from_rubric(points: list[PointSpec]) -> Scheme:
    """With no scheme, a point that names no marks is worth one, and a list one for each item wanted."""
    return Scheme(((Part("", sum(_own_marks(point) for point in points)),),))


def _own_marks(point: PointSpec) -> float:
    return point.marks or float(point.any or 1)


def build_rubric(context: Context, scheme: Scheme) -> tuple[RubricPoint, ...]:
    specs = context.spec.rubric
    parts = {(route, at): part for route, sums in enumerate(scheme.routes) for at, part in enumerate(sums)}
    homes: list[PartKey] = []
    for index, spec in enumerate(specs):
        with context.at("rubric", index):
            homes.append(_home(spec, parts, list(zip(specs, homes, strict=False))))
    marks: dict[int, float] = {}
    for key, part in parts.items():
        with context.at("scheme"):
            marks |= _shares(part, {index: specs[index] for index, home in enumerate(homes) if home == key})
    return tuple(
        _point(context, index, marks[index], parts[home].name, home[0]) for index, home in enumerate(homes)
    )


def _home(spec: PointSpec, parts: dict[PartKey, Part], earlier: list[tuple[PointSpec, PartKey]]) -> PartKey:
    """The part that a point names, or else the first that earlier points have not filled."""
    candidates = [key for key, part in parts.items() if spec.part.lower() in ("", part.name.lower())]
    if not candidates:
        raise SplitmarkError(f"The scheme has no part named '{spec.part}'.")
    if len(candidates) > 1 and spec.marks is None:
        raise SplitmarkError("The scheme has several parts, so this point needs `marks` or a `part`.")
    for key in candidates:
        if sum(point.marks or 0 for point, home in earlier if home == key) < parts[key].marks - 1e-6:
            return key
    return candidates[-1]


def _shares(part: Part, points: dict[int, PointSpec]) -> dict[int, float]:
    fixed = sum(point.marks or 0 for point in points.values())
    sharing = sum(_own_marks(point) for point in points.values() if point.marks is None)
    if (fixed >= part.marks - 1e-6) if sharing else not math.isclose(fixed, part.marks, abs_tol=1e-6):
        raise SplitmarkError(
            f"The marks do not add up: the scheme has {part.text()}, but the rubric gives it {fixed:g}."
        )
    return {
        index: point.marks or (part.marks - fixed) * _own_marks(point) / sharing
        for index, point in points.items()
    }


def _point(context: Context, index: int, marks: float, part: str, route: int) -> RubricPoint:
    spec = context.spec.rubric[index]
    with context.at("rubric", index):
        if (spec.any is None) != (not spec.of) or (spec.any or 0) > len(spec.of):
            raise SplitmarkError("A list needs `any: n` and, under `of`, at least that many items.")
        if not spec.of and not spec.point:
            raise SplitmarkError("`point` is missing.")
    items: list[ItemSpec | PointSpec] = [*spec.of] or [spec]
    return RubricPoint(
        heading=context.prose(spec.point, "rubric", index) if spec.of else Prose(),
        items=tuple(_item(context, item, index, bool(spec.of)) for item in items),
        wanted=spec.any or 1,
        is_list=bool(spec.of),
        marks=marks,
        part=part,
        route=route,
    )


def _item(context: Context, spec: ItemSpec | PointSpec, index: int, in_list: bool) -> RubricItem:
    ideas = spec.terms or ([spec.point] if in_list else [])
    terms = tuple(tuple(way.strip() for way in idea.split("|") if way.strip()) for idea in ideas)
    return RubricItem(context.prose(spec.point, "rubric", index), tuple(filter(None, terms)))
