"""Spreads independent pieces of work over the machine's cores."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

Result = TypeVar("Result")
Progress = Callable[[int, int], None]


def run_all(
    work: Callable[..., Result],
    tasks: Sequence[tuple[Any, ...]],
    jobs: int | None = None,
    worthwhile: int = 8,
) -> Iterator[Result]:
    """The result of each task, in order. Fewer tasks than `worthwhile` do not repay starting workers."""
    if jobs == 1 or (jobs is None and len(tasks) < worthwhile):
        return (work(*task) for task in tasks)
    from joblib import Parallel, delayed

    pool = Parallel(n_jobs=jobs or -1, return_as="generator")
    results: Iterator[Result] = pool(delayed(work)(*task) for task in tasks)
    return results
