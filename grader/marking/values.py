"""Judges each typed value of a numeric question, in order, carrying the student's own slips forward."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from bank.solving import declared_value
from bank.terms import Given, Step, Term, Value
from bank.variant import Variant
from grader.marking.closeness import band_of, data_band, is_plainly_right, plain_band
from grader.marking.entries import Entry
from grader.marking.following import Candidate, Trail, blank_steps_behind, inputs_of
from grader.marking.result import Verdict
from grader.marking.slips import Slip, find_slip, power_of_ten, power_of_ten_slip

_PLAUSIBLE = 0.3


@dataclass(slots=True)
class Ruling:
    """`rests_on` names the student's own values, not right, that it follows from; `why` explains a review."""

    verdict: Verdict
    read: Value | None = None
    follows: Value | None = None
    rests_on: frozenset[str] = frozenset()
    slip: Slip | None = None
    why: str = ""


def is_trivial(value: Value | None) -> bool:
    """A zero or a one, as might be typed all down the page."""
    return value in (0, 1, -1)


@dataclass
class ValueJudge:
    variant: Variant
    entries: dict[str, Entry]
    rulings: dict[str, Ruling] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.trail = Trail(self.variant)
        self.blank = {name for name in self.variant.steps if self.entries[name].is_blank}
        self.doubted: set[str] = set()

    def judged(self) -> dict[str, Ruling]:
        """A ruling on every box that is not blank."""
        for given in self.variant.data:
            if not (entry := self.entries[given.name]).is_blank:
                self.rulings[given.name] = self._unread(given, entry) or self._data(given, entry)
        self._doubt_miscopies()
        for step in self.variant.problem.steps.values():
            if not (entry := self.entries[step.name]).is_blank:
                self.rulings[step.name] = self._unread(step, entry) or self._step(step, entry)
        return self.rulings

    def _unread(self, term: Term, entry: Entry) -> Ruling | None:
        if entry.doubt:
            self.doubted.add(term.name)
            return Ruling("review", why=entry.doubt)
        return Ruling("wrong", why=entry.fault) if entry.fault else None

    def _data(self, given: Given, entry: Entry) -> Ruling:
        key = float(self.variant.given[given.name])
        band = data_band(key)
        for reading in entry.readings:
            if band.accepts(reading):
                self.trail.note(given.name, [Candidate(reading.value * given.unit.scale)])
                return Ruling("right", reading.value)
        read = entry.readings[0].value
        power = power_of_ten(read, key)
        slipped = power and not is_trivial(read) and data_band(key * 10.0**power).accepts(entry.readings[0])
        self._note_wrong(given, entry, believable=False)
        return Ruling("wrong", read, why=power_of_ten_slip(power) if slipped else "")

    def _doubt_miscopies(self) -> None:
        """More than one miscopied given is no longer a slip, and may be another paper's data."""
        miscopied = [
            name
            for name, ruling in self.rulings.items()
            if ruling.verdict == "wrong" and not ruling.why and not is_trivial(ruling.read)
        ]
        for name in miscopied if len(miscopied) > 1 else ():
            self.rulings[name].verdict = "review"
            self.rulings[name].why = "More than one given differs from this student's paper."

    def _step(self, step: Step, entry: Entry) -> Ruling:
        key = self.variant.steps[step.name]
        if not step.choices and is_plainly_right(step, float(key), read := entry.readings[0].value):
            self.trail.note(step.name, [Candidate(read * step.unit.scale)])
            return Ruling("right", read)
        key_itself = Candidate(self.variant.values[step.name])
        if (found := self._match(step, entry, key_itself.value)) is not None:
            return self._credited(step, found, key_itself)
        follows = self.trail.follows(step)
        for candidate in sorted(follows, key=lambda candidate: len(candidate.slips)):
            found = self._match(step, entry, candidate.value)
            if found is not None and not self._is_hollow(found, candidate):
                return self._credited(step, found, candidate)
        return self._wrong(step, entry, follows)

    def _match(self, step: Step, entry: Entry, value: Any) -> Value | None:
        """The reading of the entry that passes for this value, if one does."""
        if step.choices:
            return entry.choice if entry.choice == value else None
        band = band_of(self.variant, step, float(value) / step.unit.scale)
        return next((reading.value for reading in entry.readings if band.accepts(reading)), None)

    def _is_hollow(self, read: Value, candidate: Candidate) -> bool:
        """Nothing is shown by a zero that comes of slips, or by a one that comes of a one."""
        if not candidate.slips or not is_trivial(read):
            return False
        return read == 0 or any(is_trivial(self.rulings[name].read) for name in candidate.nearest)

    def _credited(self, step: Step, read: Value, source: Candidate) -> Ruling:
        own = read if isinstance(read, str) else read * step.unit.scale
        follows = declared_value(step, source.value)
        # A size or choice that is not the key's is at best carried, and is then the slip that others follow.
        strays = (step.exact or bool(step.choices)) and follows != self.variant.steps[step.name]
        if not source.slips and not strays:
            self.trail.note(step.name, [Candidate(own), source])
            return Ruling("right", read, follows)
        here = frozenset([step.name])
        slips = source.slips or here
        self.trail.note(step.name, [Candidate(own, slips, here), Candidate(source.value, slips, here)])
        if any(name in self.rulings and self.rulings[name].verdict == "review" for name in source.slips):
            return Ruling("review", read, follows, why="It follows from a value that is itself under review.")
        return Ruling("carried", read, follows, source.nearest)

    def _wrong(self, step: Step, entry: Entry, follows: list[Candidate]) -> Ruling:
        read = entry.choice or entry.readings[0].value
        typed = [
            reading.value * step.unit.scale for reading in entry.readings if not is_trivial(reading.value)
        ]

        def matches(value: Any) -> bool:
            if step.choices:
                return bool(value == entry.choice)
            return any(map(plain_band(step, value / step.unit.scale).accepts, entry.readings))

        slip = find_slip(self.trail, step, self.blank, matches, typed)
        self._note_wrong(step, entry, step.exact or slip is not None, follows)
        if not slip and not is_trivial(read) and self._rests_on_doubt(step):
            return Ruling("review", read, why="It may follow from an earlier value that could not be read.")
        own = follows[0] if follows and follows[0].slips else None
        return Ruling("wrong", read, declared_value(step, own.value) if own else None, slip=slip)

    def _rests_on_doubt(self, step: Step) -> bool:
        problem = self.variant.problem
        chain = [step, *blank_steps_behind(problem, step, self.blank)]
        return any(name in self.doubted for each in chain for name in inputs_of(problem, each.formula)[0])

    def _note_wrong(
        self, term: Term, entry: Entry, believable: bool, meant: Sequence[Candidate] = ()
    ) -> None:
        """A student who only wrote the value down wrongly works on from what they `meant`."""
        key = self.variant.values[term.name]

        def can_be_carried(value: float) -> bool:
            near = abs(value * term.unit.scale - key) <= _PLAUSIBLE * abs(key)
            return not is_trivial(value) or (value != 0 and (believable or near))

        values = [each.value * term.unit.scale for each in entry.readings if can_be_carried(each.value)]
        here = frozenset([term.name])
        own = [Candidate(value, here, here) for value in ([entry.choice] if term.choices else values)]
        self.trail.note(term.name, [*own, *meant])
