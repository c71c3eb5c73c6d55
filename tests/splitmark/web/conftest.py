import html
import re
import subprocess
import sys
from contextlib import ExitStack
from html.parser import HTMLParser

import pytest
from flask.testing import FlaskClient
from werkzeug.datastructures import MultiDict

from splitmark.web.app import create_app
from splitmark.web.settings import Settings

TOKEN = "a-token-for-tests"
_SENT_IF_CHOSEN = ("radio", "checkbox", "file")


class _Forms(HTMLParser):
    """Each form's action, the names and values that a browser would send, and its buttons by their text."""

    def __init__(self, page):
        super().__init__()
        self.forms, self._open = [], None
        self.feed(page)

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        if tag == "form":
            self.forms.append({"action": given.get("action"), "fields": MultiDict(), "buttons": {}})
        elif tag in ("button", "textarea", "select"):
            self._open, self._text = given, ""
        elif not self.forms:
            return
        elif tag == "option" and self._open and ("selected" in given or "first" not in self._open):
            self._open["first"] = self.forms[-1]["fields"][self._open["name"]] = given.get("value", "")
        elif tag == "input" and ("checked" in given or given.get("type") not in _SENT_IF_CHOSEN):
            self.forms[-1]["fields"].add(given["name"], given.get("value", "on"))

    def handle_data(self, data):
        if self._open is not None:
            self._text += data

    def handle_endtag(self, tag):
        if tag == "textarea":
            self.forms[-1]["fields"][self._open["name"]] = self._text.removeprefix("\n")
        elif tag == "button":
            sent = {self._open["name"]: self._open["value"]} if "name" in self._open else {}
            self.forms[-1]["buttons"].setdefault(self._open.get("aria-label", self._text), sent)
        if tag in ("button", "textarea", "select"):
            self._open = None


class User(FlaskClient):
    """Presses the buttons of real pages, so that a test also proves that their forms are wired."""

    def press(self, page, button, fields=None, wait=True):
        form = next(form for form in _Forms(page.text).forms if button in form["buttons"])
        data = form["fields"].copy()
        for name, value in {**form["buttons"][button], **(fields or {})}.items():
            data.setlist(name, value if isinstance(value, list) else [value])
        reply = self.post(form["action"] or page.request.full_path, data=data, follow_redirects=not wait)
        if wait and reply.status_code == 303:
            self.wait()
            return self.get(reply.location, follow_redirects=True)
        return reply

    def wait(self):
        site = self.application.extensions["splitmark"]
        for folder in site.workspace.exams().values():
            while job := site.jobs.running(folder):
                assert job.ended.wait(120)


@pytest.fixture
def words():
    """A page as it reads, with single spaces."""
    return lambda page: " ".join(html.unescape(re.sub(r"<[^>]*>", " ", page.text)).split())


@pytest.fixture
def make_app(tmp_path):
    apps = []

    def make_app(**settings):
        apps.append(app := create_app(Settings(**{"folder": tmp_path, "token": TOKEN, **settings})))
        app.testing, app.test_client_class = True, User
        return app

    yield make_app
    for app in apps:
        app.extensions["splitmark"].upkeep.finish()


@pytest.fixture
def app(make_app):
    """Serves `tmp_path`, where `demo_exam` is the exam `demo`."""
    return make_app()


@pytest.fixture
def sign_in(app):
    def sign_in(app=app):
        user = app.test_client()
        assert user.get(f"/exams?token={TOKEN}").status_code == 200
        return user

    return sign_in


@pytest.fixture
def user(sign_in):
    return sign_in()


@pytest.fixture
def serve():
    """Starts the real command, and gives the process and the line that it printed."""
    with ExitStack() as stack:

        def serve(*arguments, **options):
            command = [sys.executable, "-m", "splitmark", "serve", *map(str, arguments), "--port", "0"]
            server = stack.enter_context(
                subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options)
            )
            stack.callback(server.terminate)
            return server, server.stdout.readline().rstrip("\n")

        yield serve
