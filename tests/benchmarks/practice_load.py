"""A classroom practising at once, against a real `splitmark serve --practice-only` on loopback."""

import random
import re
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from http.client import HTTPConnection, HTTPException
from threading import Barrier
from urllib.parse import urlencode, urlsplit

from bank.loading import load_bank
from grader.practice import new_exercise
from grader.simulation import worked_answers

_SCORE = re.compile(r"You have <b>([\d.]+) of ([\d.]+)</b>")


@contextmanager
def _classroom():
    command = [sys.executable, "-m", "splitmark", "serve", "--practice-only", "--no-browser", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            yield urlsplit(server.stdout.readline().strip()).port
        finally:
            server.terminate()


def _lessons(students, questions):
    """For each student, requests as (path, form, whether it must earn full marks)."""
    bank, luck = load_bank(), random.Random(1)
    numeric = [bank[each] for each in bank if bank[each].kind == "numeric"]
    for student in range(students):
        requests = [("/practice", None, False)]
        for question in range(questions):
            exercise = new_exercise(luck.choice(numeric), f"{student}:{question}")
            steps, path = exercise.variant.problem.steps, f"/practice/{exercise.code}"
            slips = dict.fromkeys([name for name, step in steps.items() if not step.guessable][:1], 1.3)
            slipped, right = (
                {
                    f"box.{name}": text
                    for name, text in worked_answers(
                        exercise.variant, figures=6, slips=each, equations=True
                    ).items()
                }
                for each in (slips, None)
            )
            requests += [
                (f"/practice/new?problem={exercise.variant.problem.id}", None, False),
                (path, None, False),
                (path, {**slipped, "action": "check"}, False),
                (path, {**slipped, "action": f"hint {next(iter(steps))}"}, False),
                (path, {**right, "action": "check"}, True),
            ]
        yield requests


def _ask(connection, path, form):
    headers = {"Content-Type": "application/x-www-form-urlencoded"} if form else {}
    connection.request("POST" if form else "GET", path, form and urlencode(form), headers)
    response = connection.getresponse()
    return response.status, response.read().decode()


def _practise(port, requests, start, pause, seed):
    seconds, errors, luck = [], [], random.Random(seed)
    with closing(HTTPConnection("127.0.0.1", port, timeout=120)) as connection:
        start.wait()
        for path, form, is_right in requests:
            time.sleep(luck.uniform(0, 2 * pause))
            began = time.perf_counter()
            try:
                status, page = _ask(connection, path, form)
            except (OSError, HTTPException) as error:
                errors.append(f"{path}: {error!r}")
                connection.close()
                continue
            seconds.append(time.perf_counter() - began)
            score = _SCORE.search(page)
            if status not in (200, 303):
                errors.append(f"{path}: status {status}")
            elif is_right and not (score and score[1] == score[2]):
                errors.append(f"{path}: right answers did not earn full marks")
    return seconds, errors


def practice_load(students=60, questions=5, pause=0.0):
    """Errors, and response times in milliseconds. `pause` is the mean time between clicks, in seconds."""
    lessons, start = list(_lessons(students, questions)), Barrier(students)
    with _classroom() as port, ThreadPoolExecutor(students) as pool:
        with closing(HTTPConnection("127.0.0.1", port, timeout=120)) as teacher:
            _ask(teacher, "/", None)  # The server has started once this is answered.
        began = time.perf_counter()
        running = [pool.submit(_practise, port, each, start, pause, at) for at, each in enumerate(lessons)]
        results = [each.result() for each in running]
        elapsed = time.perf_counter() - began
    seconds = sorted(each for times, _ in results for each in times) or [0.0]
    shares = {"median_ms": 0.5, "p95_ms": 0.95, "slowest_ms": 1.0}
    return {
        "students": students,
        "requests": sum(map(len, lessons)),
        "errors": [error for _, errors in results for error in errors],
        **{name: round(1000 * seconds[round(share * (len(seconds) - 1))]) for name, share in shares.items()},
        "requests_per_second": round(len(seconds) / elapsed, 1),
    }
