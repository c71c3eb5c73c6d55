"""Runs Splitmark from this checkout, in an environment of its own that is made on first use.

python3 run.py demo     any Splitmark command
python3 run.py test     the tests; further arguments go to pytest
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(extras: str) -> None:
    """Does nothing if the environment already matches pyproject.toml."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = ENVIRONMENT / "installed.txt"
    if stamp.exists() and stamp.read_text() in (digest + extras, digest + "[dev]"):
        return
    print("Installing what Splitmark needs into .venv. This takes a few minutes, once.", file=sys.stderr)
    if not (PYTHON.exists() and any(PYTHON.parent.glob("pip*"))):
        try:
            venv.create(ENVIRONMENT, with_pip=True, symlinks=os.name != "nt")
        except subprocess.CalledProcessError:
            sys.exit(
                "Python cannot make an environment. On Debian or Ubuntu: sudo apt-get install python3-venv"
            )
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable"]
    if subprocess.call([*pip, f".{extras}"], cwd=ROOT):
        sys.exit("The installation failed, for the reason above. Check the network and try again.")
    # pip compiles what it copies, but this checkout is only linked.
    subprocess.call(
        [str(PYTHON), "-m", "compileall", "-q", "bank", "generator", "grader", "splitmark"], cwd=ROOT
    )
    stamp.write_text(digest + extras)


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Splitmark needs Python 3.11 or later.")
    if arguments[:1] == ["test"]:
        install("[dev]")
        return subprocess.call([str(PYTHON), "-m", "pytest", "-q", "-n", "auto", *arguments[1:]], cwd=ROOT)
    install("")
    return subprocess.call([str(PYTHON), "-P", "-m", "splitmark", *arguments])


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
