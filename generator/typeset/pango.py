"""Loads WeasyPrint, and says how to install Pango where that system library is missing."""

import contextlib
import io
import os
import sys
from functools import cache
from pathlib import Path
from typing import Any

from bank.errors import SplitmarkError

PANGO_COMMANDS = {
    "Debian or Ubuntu": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "macOS": "brew install pango",
    "Windows": "winget install MSYS2.MSYS2\n"
    r'    C:\msys64\usr\bin\bash -lc "pacman -S --noconfirm mingw-w64-ucrt-x86_64-pango"',
}
_WINDOWS_FOLDERS = (r"C:\msys64\ucrt64\bin", r"C:\msys64\mingw64\bin")
_HOMEBREW_FOLDERS = ("/opt/homebrew/lib", "/usr/local/lib")


def _point_to_usual_folders() -> None:
    """Neither MSYS2 nor Homebrew puts its libraries where Python looks."""
    if sys.platform == "win32":
        found = [folder for folder in _WINDOWS_FOLDERS if Path(folder).is_dir()]
        if found:
            os.environ.setdefault("WEASYPRINT_DLL_DIRECTORIES", ";".join(found))
    elif sys.platform == "darwin":
        os.environ.setdefault("DYLD_FALLBACK_LIBRARY_PATH", ":".join((*_HOMEBREW_FOLDERS, "/usr/lib")))


@cache
def load_weasyprint() -> Any:
    _point_to_usual_folders()
    try:
        # WeasyPrint prints advice of its own before it fails.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except OSError:
        commands = "\n".join(f"  {system}:\n    {command}" for system, command in PANGO_COMMANDS.items())
        raise SplitmarkError(
            f"Making PDFs needs the Pango library, which is missing. Install it and try again.\n{commands}"
        ) from None
    return weasyprint
