"""Spreads independent pieces of work over the machine's cores or a cluster, and tells how far it has got."""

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
    """`jobs` is how many cores to use; all of them if it is None. A Dask `scheduler` takes their place."""

    jobs: int | None = None
    scheduler: str | None = None

    def check(self) -> None:
        """Refuses a cluster that cannot do the work. Call it before changing anything."""
        if self.scheduler:
            from generator.cluster import check_cluster

            check_cluster(self.scheduler)

    def run(
        self, work: Callable[..., Result], tasks: Iterable[tuple[Any, ...]], count: int, worthwhile: int = 8
    ) -> Iterator[Result]:
        """The result of each of `count` tasks, in order. Fewer than `worthwhile` do not repay new workers."""
        if self.scheduler and count:
            from generator.cluster import run_on_cluster

            return run_on_cluster(self.scheduler, work, tasks)
        if self.jobs == 1 or count < (2 if self.jobs else worthwhile):
            return (work(*task) for task in tasks)
        from generator.cores import run_on_cores

        return run_on_cores(self.jobs, work, tasks)
