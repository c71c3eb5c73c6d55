"""Simple inline formulas, such as `$N_1 = 2d$`, as plain runs of text that need no typesetter."""

import re
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup, escape

from bank.symbols import LETTERS

_THIN = "\N{NARROW NO-BREAK SPACE}"
_LONGEST_UNBROKEN = 24
# Neither a space nor a stroke may end a line within a short formula.
_UNBROKEN = str.maketrans({" ": "\N{NO-BREAK SPACE}", "/": "/\N{WORD JOINER}"})
_SPACED = {
    "=": "=", "+": "+", "-": "−", "<": "<", ">": ">", r"\times": "×", r"\le": "≤", r"\ge": "≥",
    r"\approx": "≈", r"\ne": "≠",
}  # fmt: skip
_UPRIGHT = {r"\,": _THIN, "\\ ": "\N{NO-BREAK SPACE}", r"\%": "%", r"\cdot": "·", "'": "′", ",": ", "}
_FUNCTIONS = (r"\sin", r"\cos", r"\tan", r"\ln")
_TOKEN = re.compile(r"\\(?:mathrm|text)\{[^{}\\]*\}|\\[A-Za-z]+|\\.|\S")
_SCRIPT = re.compile(r"([_^])(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\\(?:mathrm|text)\{[^{}]*\}|\\[A-Za-z]+|\w))")


@dataclass(frozen=True)
class Run:
    """`script` is `sub`, `sup` or empty."""

    text: str
    italic: bool = False
    script: str = ""


@lru_cache(maxsize=4096)
def simple_runs(latex: str) -> tuple[Run, ...] | None:
    """The formula as runs of text, or None if it needs real typesetting."""
    runs: list[Run] = []
    pieces = _SCRIPT.split(re.sub(r"\^(\{\\circ\}|\\circ)", "°", latex))
    for index in range(0, len(pieces), 4):
        if not _add(runs, pieces[index], ""):
            return None
        if index + 1 < len(pieces):
            script = "sub" if pieces[index + 1] == "_" else "sup"
            if not _add(runs, pieces[index + 2] or pieces[index + 3] or "", script):
                return None
    return tuple(runs)


def _add(runs: list[Run], latex: str, script: str) -> bool:
    for token in _TOKEN.findall(latex):
        before = runs[-1].text if runs else "("
        if token in _SPACED:
            tight = script or (token in "+-" and before[-1:] in "( ")
            run = Run(_SPACED[token] if tight else f"\N{NO-BREAK SPACE}{_SPACED[token]} ", script=script)
        elif token in _FUNCTIONS:
            run = Run(("" if before[-1:] in "( " else _THIN) + token[1:] + _THIN, script=script)
        elif token[1:] in LETTERS and token[0] == "\\":
            run = Run(LETTERS[token[1:]], token[1].islower(), script)
        elif token.endswith("}") and len(token) > 1:
            run = Run(token[token.index("{") + 1 : -1], script=script)
        elif token.isalnum() or token in "().:/°[]" or (script and token == ","):
            run = Run(token, token.isalpha(), script)
        elif token in _UPRIGHT:
            run = Run(_UPRIGHT[token], script=script)
        else:
            return False
        if runs and (runs[-1].italic, runs[-1].script) == (run.italic, run.script):
            run = Run(runs.pop().text + run.text, run.italic, run.script)
        runs.append(run)
    return True


def simple_html(latex: str) -> Markup | None:
    runs = simple_runs(latex)
    if runs is None:
        return None
    html, short = Markup(), sum(len(run.text) for run in runs) <= _LONGEST_UNBROKEN
    for run in runs:
        words = run.text.translate(_UNBROKEN) if short else run.text
        text = Markup("<i>%s</i>") % words if run.italic else escape(words)
        html += Markup("<{0}>{1}</{0}>").format(run.script, text) if run.script else text
    return html
