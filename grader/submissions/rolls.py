"""Matches a roll number as it came back to the roster's, undoing what spreadsheets and typists do."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable
from decimal import Decimal
from functools import cached_property

_NUMBER = re.compile(r"\d{1,40}(?:\.\d{1,40})?(?:e[+-]?\d{1,3})?")


def _folded(roll: str) -> str:
    return "".join(unicodedata.normalize("NFKC", roll).casefold().split()).lstrip("'")


def _loose(roll: str) -> str:
    """Alike for `007`, `7` and `7.0`; for `1E5` and `1.00E+05`; for `F24/ME/02` and `f24-me-2`."""
    text = _folded(roll)
    number = re.sub(r"^(\d),(\d+e)", r"\1.\2", text)
    number = re.sub(r"^\d{1,3}(,\d{2,3})*,\d{3}$", lambda match: match[0].replace(",", ""), number)
    if _NUMBER.fullmatch(number) and ("e" in number or re.fullmatch(r"\d+(\.0+)?", number)):
        return f"{Decimal(number):f}".partition(".")[0] if Decimal(number) == int(Decimal(number)) else text
    if not text[:1].isalnum():
        return text
    return "/".join(part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\d\s/_.\\–-]+", text))


class RollMatcher:
    def __init__(self, rolls: Iterable[str]) -> None:
        self._rolls = frozenset(rolls)
        self._rounded: dict[int, dict[str, list[str]]] = {}

    def matches(self, typed: str) -> list[str]:
        """The rolls that this could be, by the strictest reading that finds any."""
        if typed in self._rolls:
            return [typed]
        if folded := self._by_folded.get(_folded(typed)):
            return folded
        return sorted({*self._by_loose.get(_loose(typed), ()), *self._shortened(_folded(typed))})

    def _shortened(self, typed: str) -> list[str]:
        """`2.41235E+11` could be any long number that rounds to it."""
        if shortened := re.fullmatch(r"\d[.,](\d{1,14})e\+\d\d", typed):
            return self._by_rounded(len(shortened[1])).get(typed.replace(",", "."), [])
        return []

    def _by_rounded(self, places: int) -> dict[str, list[str]]:
        if places not in self._rounded:
            self._rounded[places] = self._index(
                lambda roll: f"{float(roll):.{places}e}" if re.fullmatch("[0-9]{12,}", roll) else ""
            )
        return self._rounded[places]

    @cached_property
    def _by_folded(self) -> dict[str, list[str]]:
        return self._index(_folded)

    @cached_property
    def _by_loose(self) -> dict[str, list[str]]:
        return self._index(_loose)

    def _index(self, key: Callable[[str], str]) -> dict[str, list[str]]:
        index = defaultdict(list)
        for roll in sorted(self._rolls):
            index[key(roll)].append(roll)
        index.pop("", None)
        return index
