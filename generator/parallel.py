"""Spreads independent pieces of work over the machine's cores, and tells how far it has got."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
# Called with how much is done and how much there is.
Progress = Callable[[int, int], None]
# Called with the name of each stage of a long job as it begins.
Stages = Callable[[str], Progress]


def no_stages(name: str) -> Progress:
    return lambda done, total: None


def batches(items: Iterable[Item], size: int) -> Iterator[list[Item]]:
    remaining = iter(items)
    while batch := list(islice(remaining, size)):
        yield batch


@dataclass(frozen=True)
class Workers:
    """`jobs` is how many cores to use; all of them if it is None."""

    jobs: int | None = None

    def run(
        self, work: Callable[..., Result], tasks: Iterable[tuple[Any, ...]], count: int, worthwhile: int = 8
    ) -> Iterator[Result]:
        """The result of each of `count` tasks, in order. Fewer than `worthwhile` do not repay new workers."""
        if self.jobs == 1 or count < (2 if self.jobs else worthwhile):
            return (work(*task) for task in tasks)
        from joblib import Parallel, delayed

        pool = Parallel(n_jobs=self.jobs or -1, return_as="generator")
        results: Iterator[Result] = pool(delayed(work)(*task) for task in tasks)
        return results
