"""Listens, prints the link, and serves until it is stopped."""

import errno
import logging
import signal
import socket
import sys
import webbrowser
from contextlib import suppress
from threading import Thread

from bank.errors import SplitmarkError
from splitmark.web.settings import Settings

USUAL_PORT = 8765
_EVERYWHERE = {"0.0.0.0": "127.0.0.1", "::": "::1"}
# A browser holds up to six connections open. Windows can watch no more than 512 sockets.
_CONNECTIONS = 480


def run_server(settings: Settings, port: int | None, open_browser: bool) -> None:
    _check_folders(settings)
    with _listening(settings.host, port) as listener:
        # The link comes before the slow imports. A request that follows it at once waits its turn.
        link = _announce(settings, listener.getsockname()[1])
        if open_browser:
            Thread(target=webbrowser.open, args=(link,), daemon=True).start()
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        with suppress(KeyboardInterrupt):
            _serve(settings, listener)


def _check_folders(settings: Settings) -> None:
    for folder in settings.bank_folders:
        if not folder.is_dir():
            raise SplitmarkError("There is no such folder of problems.", str(folder))
    if settings.folder.exists() and not settings.folder.is_dir():
        raise SplitmarkError("This is a file. Name a folder for your exams.", str(settings.folder))
    if not settings.practice_only:
        settings.folder.mkdir(parents=True, exist_ok=True)


def _listening(host: str, port: int | None) -> socket.socket:
    if not host:
        raise SplitmarkError("Give an address, such as 127.0.0.1.", "--host")
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, USUAL_PORT if port is None else port), family=family, backlog=1024)
    except OSError as error:
        if error.errno not in (errno.EADDRINUSE, errno.EACCES):
            raise SplitmarkError(f"'{host}' is not an address of this machine.", "--host") from None
    if port is None:
        return _listening(host, 0)
    raise SplitmarkError(f"Port {port} is in use or not allowed. Choose another, or 0 for any.", "--port")


def _announce(settings: Settings, port: int) -> str:
    def link_at(host: str) -> str:
        query = f"?token={settings.token}" if settings.token else ""
        return f"http://{f'[{host}]' if ':' in host else host}:{port}/{query}"

    link = link_at(_EVERYWHERE.get(settings.host, settings.host))
    print(link, flush=True)
    what = "practice" if settings.practice_only else str(settings.folder.resolve())
    notes = [f"Serving {what}. Open the link in a browser, and press Ctrl+C here to stop."]
    if settings.host in _EVERYWHERE:
        notes.append(f"Others open {link_at(socket.gethostname())}, or this machine's IP address likewise.")
    elif settings.practice_only and settings.host == "127.0.0.1":
        notes.append("Only this machine can open it. For a classroom, add --host 0.0.0.0.")
    if settings.token:
        notes.append("Anyone who has the link can see the keys and change the marks.")
    print(*notes, sep="\n", file=sys.stderr, flush=True)
    return link


def _serve(settings: Settings, listener: socket.socket) -> None:
    from waitress.server import create_server

    from splitmark.web.app import create_app
    from splitmark.web.site import site

    app = create_app(settings, listener.getsockname()[1])
    # A queue of requests is usual in a classroom, and nothing to warn of.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        app,
        sockets=[listener],
        threads=8,
        connection_limit=_CONNECTIONS,
        channel_timeout=30,
        # Above the app's own limit, so that it is the app that explains.
        max_request_body_size=5 * settings.upload_bytes,
        ident="splitmark",
    )
    try:
        server.run()
    finally:
        with app.app_context():
            site().jobs.stop()
            site().upkeep.finish()
