"""Cuts one side of an equation into tokens. A run of letters such as `2πNT` may be cut in several ways."""

import re
from dataclasses import dataclass
from typing import Literal

from bank.units import SPELLINGS, TABLE
from grader.equations.choices import Chooser
from grader.equations.findings import GARBLED, Unreadable, unplaced
from grader.equations.numerals import NUMBER
from grader.equations.vocabulary import Vocabulary

_TRIGONOMETRIC = ("sin", "cos", "tan")
FUNCTION_WORDS = {
    **{name: name for name in (*_TRIGONOMETRIC, "cot", "sec", "cosec", "sqrt", "cbrt", "exp", "ln", "log")},
    **{name: name for name in ("log10", "abs", "min", "max", "atan2", "ceil", "floor", "round")},
    **{name: name for name in ("round_up", "round_down", "round_to")},
    **{prefix + name: f"a{name}" for name in _TRIGONOMETRIC for prefix in ("a", "arc", "inv")},
    "csc": "cosec", "root": "sqrt", "cuberoot": "cbrt", "loge": "ln", "log_e": "ln", "log_10": "log10",
}  # fmt: skip
_NEEDS_BRACKET = ("min", "max", "atan2", "round_up", "round_down", "round_to")
_SIGNS = {**{sign: sign for sign in "+-*/^(),|"}, "·": "*", ".": "*"}
_ROOTS = {"√": "sqrt", "∛": "cbrt"}
_WORD = re.compile(r"[^\W\d_](?:[\w']|(?<=[0-9])\.(?=[0-9]))*")
_UNIT = re.compile(r" ?(°|%|[^\W\d_]+(?![\w']))")
_LONGEST_SYMBOL = 40
_MOST_CUTS = 4


@dataclass(frozen=True)
class Token:
    """A `guess` marks a cut that may not be what the student meant."""

    kind: Literal["number", "unit", "symbol", "function", "sign"]
    text: str
    guess: str = ""


Cut = tuple[Token, ...]


class Tokenizer:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary = text, vocabulary
        self._options: dict[tuple[int, bool], list[tuple[Cut, int]]] = {}

    def tokens(self, chooser: Chooser) -> list[Token]:
        tokens: list[Token] = []
        position = 0
        while position < len(self.text):
            place = (position, bool(tokens) and tokens[-1].kind == "number")
            if place not in self._options:
                self._options[place] = self._options_at(*place)
            cut, position = chooser.pick(self._options[place])
            tokens.extend(cut)
        return tokens

    def _options_at(self, position: int, after_number: bool) -> list[tuple[Cut, int]]:
        mark = self.text[position]
        if mark == " ":
            return [((), position + 1)]
        options: list[tuple[Cut, int]] = [
            ((Token("symbol", name),), found.end())
            for pattern, name in self.vocabulary.phrases
            if (found := pattern.match(self.text, position))
        ]
        unit = _UNIT.match(self.text, position) if after_number else None
        if unit and (name := SPELLINGS.get(unit[1], unit[1])) in TABLE and self._is_unit(unit[1]):
            options.append(((Token("unit", name),), unit.end()))
        if number := NUMBER.match(self.text, position):
            options.append(((Token("number", number[0]),), number.end()))
        elif word := _WORD.match(self.text, position):
            options += [(cut, word.end()) for cut in self._cuts(word[0], word.end())]
            if not options:
                raise Unreadable(unplaced(word[0]))
        elif mark in _SIGNS:
            options.append(((Token("sign", _SIGNS[mark]),), position + 1))
        elif mark == "±" and position == 0:
            # A leading ± says that the quantity swings both ways. Anywhere else it hedges on a sign.
            options.append(((Token("sign", "+", mark),), position + 1))
        elif mark in _ROOTS:
            options.append(((Token("function", _ROOTS[mark]),), position + 1))
        elif mark == "°" and not options:
            options.append(((), position + 1))
        if not options:
            raise Unreadable(GARBLED)
        return options

    def _is_unit(self, word: str) -> bool:
        """`13 mm` is a length, but in `2 m`, `2Nm` and `2 mg` the letters may be the problem's own."""
        return (
            word in ("mm", "°", "%")
            or (word not in ("m", "N", "g", "h", "s", "W", "J", "mg") and not self.vocabulary.is_exact(word))
            or (word in ("m", "N") and not self.vocabulary.meanings(word))
        )

    def _cuts(self, word: str, end: int) -> list[Cut]:
        """The likeliest ways to cut the word into known pieces: fewest guesses, then fewest pieces."""
        opens = self.text[end:].lstrip().startswith("(")
        best: dict[int, list[Cut]] = {len(word): [()]}
        for start in reversed(range(len(word))):
            cuts = [
                (*piece, *rest)
                for stop in range(min(len(word), start + _LONGEST_SYMBOL), start, -1)
                if best.get(stop)
                for piece in self._pieces(word, start, stop, opens)
                for rest in best[stop]
            ]
            best[start] = sorted(cuts, key=_unlikeliness)[:_MOST_CUTS]
        fewest = min((_unlikeliness(cut)[0] for cut in best[0]), default=0)
        return [cut for cut in best[0] if _unlikeliness(cut)[0] <= fewest]

    def _pieces(self, word: str, start: int, stop: int, opens: bool) -> list[Cut]:
        piece, before = word[start:stop], word[:start]
        if piece[0] in "_'" or piece[-1] == "_" or (piece[-1].isdigit() and word[stop : stop + 1].isdigit()):
            return []
        if NUMBER.fullmatch(piece):
            if before.lower().endswith(("x", *FUNCTION_WORDS)):
                return [(Token("number", piece),)]
            # `d3` may be d³ with its superscript lost.
            return [(Token("sign", "^", word), Token("number", piece))] if piece in ("2", "3", "4") else []
        pieces: list[Cut] = []
        function = FUNCTION_WORDS.get(piece.lower())
        called = opens and stop == len(word)
        if function and (called or function not in _NEEDS_BRACKET):
            pieces.append((Token("function", function),))
        if piece in ("x", "X") and not self.vocabulary.is_exact(piece):
            pieces.append((Token("sign", "*"),))
        if meanings := self.vocabulary.meanings(piece):
            is_sure = piece == word or self.vocabulary.is_exact(piece) or not meanings[0].guess
            # A bare Σ most likely sums what follows it.
            pieces.append((Token("symbol", piece, "" if is_sure and piece != "Σ" else word),))
        if piece in ("x", "X") and self.vocabulary.is_exact(piece):
            pieces.append((Token("sign", "*"),))
        return pieces


def _unlikeliness(cut: Cut) -> tuple[int, int]:
    return sum(bool(token.guess) for token in cut), len(cut)
