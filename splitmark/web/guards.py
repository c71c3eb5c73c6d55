"""Who may ask: the Host, the token and the source of a form. Also what a browser may do with a page."""

import secrets
import socket
from hmac import compare_digest
from ipaddress import ip_address
from urllib.parse import urlsplit

from flask import Blueprint, Response, abort, request, session

from splitmark.web.site import site

blueprint = Blueprint("guards", __name__)

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}


def csrf_token() -> str:
    """Each browser that has shown the token has its own, in a signed cookie. Otherwise it is empty."""
    return str(session.get("csrf", ""))


@blueprint.before_app_request
def _guard() -> None:
    settings = site().settings
    if not is_own_host(request.headers.get("Host", ""), settings.host):
        # Plain text, since a page's links cannot be built from a malformed name.
        refusal = "Splitmark does not answer under this name. Use the link that it printed when it started."
        abort(Response(refusal, 400, mimetype="text/plain"))
    if settings.token and request.blueprint != "assets":
        _check_token(settings.token)
    if request.method not in ("GET", "HEAD", "OPTIONS"):
        _check_source(needs_token=not settings.practice_only)


def is_own_host(header: str, listening_on: str) -> bool:
    """Another site can point its own name at this machine, so unknown names are refused."""
    try:
        name = urlsplit(f"//{header}").hostname or ""
    except ValueError:
        return False
    if name == listening_on.lower() or _is_loopback(name):
        return True
    if _is_loopback(listening_on):
        return False
    machine = socket.gethostname().lower()
    return _is_address(name) or name in (machine, f"{machine}.local")


def _is_address(name: str) -> bool:
    try:
        ip_address(name)
    except ValueError:
        return False
    return True


def _is_loopback(name: str) -> bool:
    return name == "localhost" or (_is_address(name) and ip_address(name).is_loopback)


def _same(given: str, secret: str) -> bool:
    return compare_digest(given.encode(errors="replace"), secret.encode())


def _check_token(token: str) -> None:
    if _same(request.args.get("token", ""), token):
        session.setdefault("csrf", secrets.token_hex(16))
    if not csrf_token():
        abort(
            403,
            "This page needs the link with the token, which splitmark serve printed when it started. "
            "The link is new each time that it starts.",
        )


def _check_source(needs_token: bool) -> None:
    """Practice alone stores nothing, so its forms need no token and outlive a restart."""
    origin = request.headers.get("Origin")
    is_foreign = origin is not None and origin.partition("://")[2] != request.headers["Host"]
    if is_foreign or request.headers.get("Sec-Fetch-Site", "none") not in ("same-origin", "none"):
        abort(403, "This form was sent from another site, so nothing was done.")
    if needs_token and not _same(request.form.get("csrf", ""), csrf_token()):
        abort(403, "This form is out of date, so nothing was done. Load its page again, and send it afresh.")


@blueprint.after_app_request
def _add_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response
