"""A step's accepted range and known mistakes, as the `value ± margin` pairs that an LMS compares with."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal
from typing import Protocol

from bank.numbers import rounded
from bank.solving import calculated, declared_value, step_value
from bank.terms import Given, Mistake, Step, Value
from bank.variant import Variant

# Less room than this share of a value is only there for the noise of binary arithmetic.
_EXACT = 1e-7


class Band(Protocol):
    @property
    def low(self) -> float: ...

    @property
    def high(self) -> float: ...


# The marker's own rule for the values that pass for a given one, in the step's unit.
BandOf = Callable[[Variant, Step, float], Band]


@dataclass(frozen=True)
class Target:
    """`say` names the mistake that leads to a wrong one."""

    value: Decimal
    margin: Decimal
    say: str = ""

    @property
    def low(self) -> Decimal:
        return self.value - self.margin

    @property
    def high(self) -> Decimal:
        return self.value + self.margin


def plain(number: Decimal) -> str:
    """With no exponent, trailing zeros or minus zero."""
    return f"{number.normalize() + 0:f}"


def room_in(band: Band, value: float) -> float:
    """The room on the tighter side of the value; none if it must be exact."""
    room = min(value - band.low, band.high - value)
    return room if room > _EXACT * abs(value) else 0.0


def right_targets(
    variant: Variant, step: Step, band_of: BandOf, power: int = 0, finest: int = -99
) -> list[Target]:
    """The key first. Values are multiplied by 10**`power`, and have no digit below 10**`finest`."""
    key = float(variant.steps[step.name])
    band = band_of(variant, step, key)
    low, middle, high = (_decimal(each).scaleb(power) for each in (band.low, key, band.high))
    if room := _decimal(room_in(band, key)).scaleb(power):
        digit = Decimal(1).scaleb(max(room.adjusted() - 2, finest))
        targets = [_within(low, middle, high, digit)]
        # A range that is narrowed on one side needs a second pair to cover the other.
        if high - low - 2 * targets[0].margin > 4 * digit:
            targets.append(_within(low, (low + high) / 2, high, digit))
        # However tight the range, the answer that the working prints must pass.
        if not low + digit <= (printed := rounded(key).scaleb(power)) <= high - digit:
            targets.append(Target(printed, Decimal(0)))
    else:
        exact = round(middle, min(-finest, 12 - middle.adjusted()))
        targets = [Target(exact, Decimal(0))]
    return _with_turns(targets, step, power)


def wrong_targets(variant: Variant, step: Step, band_of: BandOf, right: list[Target]) -> list[Target]:
    """The step's known mistakes, each cut back until it touches neither a right value nor another."""
    # `right` is rounded inwards, so the marker's own range reaches a little further.
    band = band_of(variant, step, float(variant.steps[step.name]))
    low, high = _decimal(band.low), _decimal(band.high)
    right = [*right, *_with_turns([Target((low + high) / 2, (high - low) / 2)], step)]
    found: list[Target] = []
    for mistake in step.mistakes:
        if (value := after_mistakes(variant, {step.name: mistake}, step)) is None:
            continue
        middle, room = _decimal(float(value)), room_in(band_of(variant, step, float(value)), float(value))
        digit = Decimal(1).scaleb(_decimal(room).adjusted() - 2) if room else Decimal(0)
        whole = _within(middle - _decimal(room), middle, middle + _decimal(room), digit) if room else None
        for target in _with_turns([whole or Target(middle, Decimal(0))], step):
            gap = min(abs(target.value - other.value) - other.margin for other in (*right, *found))
            if gap > 2 * digit:
                found.append(
                    Target(target.value, min(target.margin, _floor(gap - digit, digit)), mistake.say)
                )
    return found


def after_mistakes(variant: Variant, made: Mapping[str, Mistake], step: Step) -> Value | None:
    """What `step` comes to if these mistakes, by step, are the only ones; None if it has no value then."""
    values = dict(variant.values)
    for name, term in variant.problem.terms.items():
        if isinstance(term, Step) and name in made:
            values[name] = step_value(term, values, made[name].formula)
        elif not isinstance(term, Given):
            values[name] = calculated(term, values)
    value = declared_value(step, values[step.name])
    return value if isinstance(value, str) or math.isfinite(value) else None


def _decimal(value: float) -> Decimal:
    return Decimal(f"{value:.12g}")


def _floor(value: Decimal, digit: Decimal) -> Decimal:
    return value.quantize(digit, ROUND_FLOOR) if digit else value


def _within(low: Decimal, middle: Decimal, high: Decimal, digit: Decimal) -> Target:
    value = middle.quantize(digit)
    return Target(value, _floor(min(value - low, high - value), digit))


def _with_turns(targets: list[Target], step: Step, power: int = 0) -> list[Target]:
    """A direction also passes a turn lower, and a turn higher if it is about zero."""

    def turned(turn: Decimal) -> Iterator[Target]:
        yield from (Target(each.value - turn, each.margin) for each in targets)
        yield from (Target(each.value + turn, each.margin) for each in targets if each.low <= 0)

    return [*targets, *turned(_decimal(step.wraps).scaleb(power))] if step.wraps else targets
