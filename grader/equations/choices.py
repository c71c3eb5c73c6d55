"""Runs a reader again and again, taking another turn each time at a place where the text is ambiguous."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")


class Chooser:
    """Follows `path` through the first choices that it meets, and takes the first option after that."""

    def __init__(self, path: tuple[int, ...]) -> None:
        self.path = path
        self.widths: list[int] = []

    def pick(self, options: Sequence[T]) -> T:
        if len(options) == 1:
            return options[0]
        place = len(self.widths)
        self.widths.append(len(options))
        return options[self.path[place] if place < len(self.path) else 0]

    def either(self) -> bool:
        return self.pick((True, False))


def every_way(read: Callable[[Chooser], T], most: int) -> Iterator[T]:
    """At most `most` results, those that depart least from the first options first."""
    waiting: deque[tuple[int, ...]] = deque([()])
    for _ in range(most):
        if not waiting:
            return
        chooser = Chooser(waiting.popleft())
        yield read(chooser)
        taken = len(chooser.path)
        for place, width in enumerate(chooser.widths[taken:] if len(waiting) < most else ()):
            waiting.extend((*chooser.path, *[0] * place, option) for option in range(1, width))
