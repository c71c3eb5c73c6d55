"""Judges all that a student wrote in one box: its statements, and each link of a chain of `=` signs."""

import re
from itertools import combinations, islice

from bank.formula.evaluate import Values
from bank.formula.tree import Name, Node, names_in
from grader.equations import findings
from grader.equations.examiner import Examiner
from grader.equations.findings import Finding, Kind, Unreadable
from grader.equations.numerals import is_numeral, numeral
from grader.equations.sides import Reading, Side, differences, read_side
from grader.equations.spelling import is_word
from grader.equations.substitution import Substitution
from grader.equations.text import is_bare_number, statements
from grader.equations.vocabulary import Vocabulary

MAX_LINK_READINGS = 150
MAX_READINGS = 500
MAX_SUBSTITUTED_READINGS = 8
MAX_LOST_POWERS = 4
_REFUTED = (Kind.MISTAKEN, Kind.FALSE)
_MAY_BE_POWER = re.compile(r"[^\W\d_](?<!sin|cos|tan)[234](?![\d.^²³_]| ?\*\*)")


class Working:
    """`substitution` stays None if the student's own numbers had no part in the finding."""

    def __init__(self, examiner: Examiner, vocabulary: Vocabulary, values: Values) -> None:
        self.examiner, self.vocabulary, self.values = examiner, vocabulary, values
        self.step = examiner.scope.step.name
        self.step_side = Side((Reading(Name(self.step)),), frozenset({self.step}))
        self.of_interest = examiner.scope.later | {self.step} | examiner.detours.stand_ins.keys()
        self.substitution: Substitution | None = None
        self.readings_left, self.substitutions_left = MAX_READINGS, 2 * MAX_SUBSTITUTED_READINGS

    def finding(self, typed: str) -> Finding:
        found = self._as_written(typed)
        if found.judgement.verdict != "wrong":
            return found
        # Where the problem has an ω₂, `g/w2` reads as that, yet may be g/ω² with its raising lost.
        for symbol in list(dict.fromkeys(_MAY_BE_POWER.findall(typed)))[:MAX_LOST_POWERS]:
            if self._as_written(_raised(typed, symbol)).kind is Kind.HOLDS:
                return findings.lost_power(symbol)
        return found

    def _as_written(self, typed: str) -> Finding:
        try:
            written = statements(typed)
        except Unreadable as trouble:
            return Finding(Kind.UNREADABLE, str(trouble))
        found = [self._statement(sides, self.vocabulary) for sides in written]
        for at, sides in enumerate(written):
            others = written[:at] + written[at + 1 :]
            if found[at].kind is not Kind.HOLDS and (definitions := self._definitions(others)):
                found[at] = min(found[at], self._statement(sides, self.vocabulary.defining(definitions)))
        best = min(found, default=findings.EMPTY)
        disagrees = best.kind is Kind.HOLDS and any(
            each.kind in _REFUTED and not self._defines_helper(sides[0])
            for each, sides in zip(found, written, strict=True)
        )
        return findings.DISAGREES if disagrees else best

    def _defines_helper(self, symbol: str) -> bool:
        """The `b` of `where b = L - a` is the problem's own b, though it might loosely mean the step."""
        sure = [meaning.node for meaning in self.vocabulary.meanings(symbol) if not meaning.guess]
        return bool(sure) and all(self.step not in names_in(node) for node in sure)

    def _definitions(self, written: list[list[str]]) -> dict[str, list[Node]]:
        """The student's own symbols, as in `where k = d/D`."""
        zero = Side((Reading(numeral("0")),), frozenset())
        defined: dict[str, list[Node]] = {}
        for symbol, *rest in written:
            means_step = any(each.node == Name(self.step) for each in self.vocabulary.meanings(symbol))
            if rest and is_word(symbol) and not means_step:
                side = read_side(rest[0], self.vocabulary)
                if side.names and not side.is_result and len(rest[0]) <= 60:
                    defined[symbol] = [each.tree for each in differences(side, zero, self.vocabulary, 4)]
        return defined

    def _statement(self, texts: list[str], vocabulary: Vocabulary) -> Finding:
        # A constant is the one formula that is rightly a bare number.
        if names_in(self.examiner.taken) and all(map(is_bare_number, texts)):
            return findings.NO_EQUATION
        sides = [read_side(text, vocabulary) for text in texts]
        symbolic = [
            side
            for at, side in enumerate(sides)
            if (side.names or side.trouble) and not (side.is_value or (side.is_result and at > 1))
        ]
        if len(sides) == 1 or (len(symbolic) <= 1 and not any(self.step in side.names for side in sides)):
            if len(sides) > 1 and symbolic and is_word(texts[0]) and len(texts[0]) <= 2 and sides[0].names:
                return findings.off_the_step(self.examiner.symbol)
            sides.insert(0, self.step_side)
        links = {
            (left, right): self._link(sides[left], sides[right], vocabulary)
            for left, right in combinations(range(len(sides)), 2)
            if not self.of_interest.isdisjoint(sides[left].names | sides[right].names)
            and not (right > 1 and sides[right].is_result and sides[right].trouble)
        }
        troubles = [Finding(Kind.UNREADABLE, side.trouble) for side in symbolic if side.trouble]
        best = min([*links.values(), *troubles], default=findings.off_the_step(self.examiner.symbol))
        if best.kind is Kind.HOLDS:
            sound = {at for link, found in links.items() if found.kind is Kind.HOLDS for at in link}
            refuted = {at for link, found in links.items() if found.kind in _REFUTED for at in link}
            if any(sides[at].names and not sides[at].is_result for at in refuted - sound):
                return findings.DISAGREES
        elif best.kind is Kind.OFF_THE_STEP:
            return self._beside_the_step(sides, vocabulary) or best
        return best

    def _beside_the_step(self, sides: list[Side], vocabulary: Vocabulary) -> Finding | None:
        """A doubt about a statement that seems not to be about the step, such as `s + l ≤ p + q`."""
        if any(self.step in side.names for side in sides):
            return None
        for side in sides:
            if side.readings and not side.is_result and all(reading.guess for reading in side.readings):
                return Finding(Kind.UNREADABLE, findings.unplaced(side.readings[0].guess))
        if not any(map(_is_lone_symbol, sides)) and any(
            side.names and self._link(self.step_side, side, vocabulary).kind is Kind.HOLDS for side in sides
        ):
            return findings.ONE_SIDE
        return None

    def _link(self, left: Side, right: Side, vocabulary: Vocabulary) -> Finding:
        is_value = any(
            value.is_value and _is_lone_symbol(other) for value, other in ((left, right), (right, left))
        ) and bool(names_in(self.examiner.taken))
        if is_value and any(side.is_value and not side.names for side in (left, right)):
            return findings.NO_EQUATION
        most = min(MAX_LINK_READINGS, self.readings_left)
        try:
            readings = differences(left, right, vocabulary, most)
        except Unreadable as trouble:
            return Finding(Kind.UNREADABLE, str(trouble))
        tried: dict[Reading, Finding] = {}
        for reading in readings:
            most -= 1
            self.readings_left -= 1
            tried[reading] = found = self.examiner.finding(reading.tree)
            if found.kind is Kind.HOLDS and not reading.stretched:
                return found
        if not most:
            return findings.TOO_MANY_READINGS
        best = min(_as_typed(reading, found) for reading, found in tried.items())
        if best.kind in _REFUTED and not is_value:
            best = min(best, self._with_numbers([each for each in tried if tried[each].kind in _REFUTED]))
        if is_value and best.kind is not Kind.DOUBTFUL:
            return findings.NO_EQUATION
        if best.kind > Kind.UNREADABLE and all(reading.guess for reading in tried):
            return Finding(Kind.UNREADABLE, findings.unplaced(next(iter(tried)).guess))
        return best

    def _with_numbers(self, readings: list[Reading]) -> Finding:
        best = findings.NO_EQUATION
        for reading in islice(filter(self._may_hold_values, readings), MAX_SUBSTITUTED_READINGS):
            if not self.substitutions_left:
                return min(best, findings.TOO_MANY_READINGS)
            self.substitutions_left -= 1
            self.substitution = self.substitution or Substitution(self.examiner, self.values)
            if found := self.substitution.finding(reading.tree):
                best = min(best, _as_typed(reading, found))
            if best.kind is Kind.HOLDS:
                break
        return best

    def _may_hold_values(self, reading: Reading) -> bool:
        names = names_in(reading.tree)
        return any(map(is_numeral, names)) and not set(names_in(self.examiner.taken)).issubset(names)


def _raised(typed: str, symbol: str) -> str:
    return _MAY_BE_POWER.sub(lambda each: "^".join(symbol) if each[0] == symbol else each[0], typed)


def _is_lone_symbol(side: Side) -> bool:
    return bool(side.names) and any(isinstance(reading.tree, Name) for reading in side.readings)


def _as_typed(reading: Reading, found: Finding) -> Finding:
    """A reading that put in brackets can raise a doubt, but can settle nothing."""
    if not reading.stretched:
        return found
    return findings.NEEDS_BRACKETS if found.kind is Kind.HOLDS else findings.NO_EQUATION
