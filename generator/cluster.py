"""Runs tasks on a Dask cluster. Tasks and results travel as data, so no disk is shared."""

import logging
import pickle
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from importlib.metadata import version
from threading import Lock
from typing import Any, TypeVar

from bank.errors import SplitmarkError

Result = TypeVar("Result")
# How long to wait for the scheduler to answer, and for it to have a worker.
WAIT_SECONDS = 15.0
TASKS_FOR_A_WORKER = 3
# Typesetting is not safe in threads, and a Dask worker may have several.
ONE_TASK_AT_A_TIME = Lock()
_RESUME = "Nothing is lost: run the command again, and it does what is left."


def check_cluster(address: str) -> None:
    with _connected(address) as client:
        _await_workers(client, address)
        for worker, found in client.run(version, "splitmark", on_error="return").items():
            if isinstance(found, ImportError):
                raise _other_version("no Splitmark", worker)
            if isinstance(found, str) and found != version("splitmark"):
                raise _other_version(f"Splitmark {found}", worker)


def run_on_cluster(
    address: str, work: Callable[..., Result], tasks: Iterable[tuple[Any, ...]]
) -> Iterator[Result]:
    """Results in order. Only a few tasks for each worker are out at once, so memory stays level."""
    perform, ours = _performer(), version("splitmark")
    with _connected(address) as client:
        out: deque[Any] = deque()
        room = TASKS_FOR_A_WORKER * _await_workers(client, address)
        for number, task in enumerate(tasks, 1):
            # As bytes, which Dask neither searches nor needs Splitmark on the scheduler to unpack.
            out.append(client.submit(perform, ours, pickle.dumps((work, task)), pure=False))
            if number % room == 0:  # a cluster may grow or shrink
                room = TASKS_FOR_A_WORKER * _await_workers(client, address)
            while len(out) >= room:
                yield _result(client, address, out.popleft())
        while out:
            yield _result(client, address, out.popleft())


def _performer() -> Callable[[str, bytes], tuple[str, bytes | None]]:
    """A nested function is sent whole, so it runs even on a worker that joins late and lacks Splitmark."""

    def perform(wanted: str, parcel: bytes) -> tuple[str, bytes | None]:
        try:
            if (found := version("splitmark")) != wanted:
                return f"Splitmark {found}", None
        except ImportError:
            return "no Splitmark", None
        from generator.cluster import ONE_TASK_AT_A_TIME

        work, task = pickle.loads(parcel)
        with ONE_TASK_AT_A_TIME:
            return found, pickle.dumps(work(*task))

    return perform


def _result(client: Any, address: str, future: Any) -> Any:
    from distributed import KilledWorker

    while not future.done():
        try:
            future.exception(timeout=WAIT_SECONDS)
        except TimeoutError:
            _await_workers(client, address)
    if isinstance(error := future.exception(), KilledWorker):
        cause = f"The cluster's workers keep stopping, perhaps for want of memory. {_RESUME}"
        raise SplitmarkError(cause, address)
    if isinstance(error, OSError):
        raise SplitmarkError(f"A worker failed: {error.strerror or error}. {_RESUME}", address)
    found, parcel = future.result()
    if parcel is None:
        raise _other_version(found, address)
    return pickle.loads(parcel)


def _other_version(found: str, place: str) -> SplitmarkError:
    return SplitmarkError(
        f"A worker has {found}, and this machine has Splitmark {version('splitmark')}. "
        "Install the same version for every worker, and start them again.",
        place,
    )


def _await_workers(client: Any, address: str) -> int:
    if client.status != "running":
        raise ConnectionError
    with suppress(TimeoutError):
        client.wait_for_workers(1, timeout=WAIT_SECONDS)
    if not (workers := len(client.nthreads())):
        cause = f"The scheduler has no workers. Start some with `dask worker {address}`, and run this again."
        raise SplitmarkError(cause, address)
    return workers


@contextmanager
def _connected(address: str) -> Iterator[Any]:
    try:
        import dask.config
        import distributed
    except ImportError:
        cause = "--scheduler needs Dask. Install Splitmark with its `cluster` extra, as 'splitmark[cluster]'."
        raise SplitmarkError(cause) from None
    # Dask logs a traceback for each fault that is explained here.
    logging.getLogger("distributed").setLevel(logging.CRITICAL + 1)
    connect: Any = distributed.Client
    with dask.config.set({"distributed.comm.timeouts.connect": f"{WAIT_SECONDS}s"}):
        try:
            client = connect(address, timeout=WAIT_SECONDS, set_as_default=False)
        except (ValueError, TypeError, RuntimeError, AssertionError) as error:
            cause = f"This address cannot be used ({error}). A scheduler's is like tcp://10.0.0.5:8786."
            raise SplitmarkError(cause, address) from None
        except OSError:
            cause = "No Dask scheduler answers here. Check the address, and that `dask scheduler` is running."
            raise SplitmarkError(cause, address) from None
        try:
            yield client
        except (OSError, CancelledError):
            raise SplitmarkError(f"The connection to the cluster was lost. {_RESUME}", address) from None
        finally:
            with suppress(OSError):
                client.close(timeout=WAIT_SECONDS)
