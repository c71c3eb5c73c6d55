"""The command itself, on ports that the tests open."""

import os
import re
import signal
import socket
import sys
import time
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from tests.benchmarks.practice_load import practice_load


def status_of(link, path):
    with closing(HTTPConnection("127.0.0.1", urlsplit(link).port, timeout=120)) as connection:
        connection.request("GET", path)
        return connection.getresponse().status


@pytest.mark.skipif(sys.platform == "win32", reason="needs a shell script and signals")
def test_it_prints_one_line_opens_the_browser_and_stops_cleanly(serve, tmp_path):
    browser, opened = tmp_path / "browser", tmp_path / "opened"
    browser.write_text(f'#!/bin/sh\nprintf %s "$1" > "{opened}.part" && mv "{opened}.part" "{opened}"\n')
    browser.chmod(0o755)
    server, link = serve(cwd=tmp_path, env={**os.environ, "BROWSER": str(browser)})
    assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?token=[0-9a-f]{48}", link)
    assert status_of(link, "/exams") == 403
    assert status_of(link, f"/exams?{urlsplit(link).query}") == 200
    deadline = time.monotonic() + 60
    while not opened.exists() and time.monotonic() < deadline:
        time.sleep(0.05)
    assert opened.read_text() == link
    server.send_signal(signal.SIGTERM)
    assert (server.wait(60), server.stdout.read()) == (0, "")


def test_mistakes_get_one_message(run, tmp_path):
    (tmp_path / "file").touch()
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        for arguments, message in [
            ([tmp_path], f"Port {port} is in use"),
            ([tmp_path / "file"], "This is a file"),
            ([tmp_path, "--bank", tmp_path / "none"], "no such folder of problems"),
        ]:
            done = run("serve", *arguments, "--port", port, "--no-browser", timeout=120)
            assert (done.returncode, done.stdout) == (1, "")
            assert message in done.stderr and "Traceback" not in done.stderr


def test_sixty_students_at_once_see_no_errors():
    measured = practice_load(students=60, questions=1)
    assert (measured["requests"], measured["errors"]) == (360, [])
