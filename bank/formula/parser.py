"""Parses an author's formula. The text is never run as code."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from itertools import islice

from bank.errors import SplitmarkError, did_you_mean
from bank.formula.functions import FUNCTIONS
from bank.formula.tree import COMPARISONS, Call, Constant, Name, Node, Number, Series, Text, operation, walk
from bank.units import in_table, parse_unit

MAX_FORMULA_LENGTH = 1000
MAX_FORMULA_PARTS = 300
MAX_BRACKET_DEPTH = 30
KEYWORDS = ("if", "else", "and", "or", "not", "in")

_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<word>[^\W\d]\w*|[%°])
    |(?P<text>'[^']*'|"[^"]*")|(?P<sign>\*\*|[<>=!]=|[-+*/^(),<>\[\]])|(?P<other>\S))""",
    re.VERBOSE,
)
_TYPOGRAPHY = str.maketrans(
    {"×": "*", "·": "*", "÷": "/", "−": "-", "–": "-", "≤": "<=", "≥": ">=", "≠": "!=", "²": "^2", "³": "^3"}
)
_QUOTED = re.compile(r"""('[^']*'|"[^"]*")""")
_HINTS = {
    "=": " Write only the right-hand side; to compare, write ==, <= or >=.",
    "√": " Write sqrt(...).",
    "\\": " A formula is not LaTeX: write it like a*b/c.",
    **dict.fromkeys("[{", " Use round brackets."),
}


@dataclass(frozen=True)
class Vocabulary:
    """What the words in a formula may stand for."""

    names: Collection[str]
    constants: Mapping[str, Constant]
    series: Mapping[str, Series]


@dataclass(frozen=True)
class _Token:
    kind: str
    text: str
    start: int
    end: int


def parse_formula(text: str, vocabulary: Vocabulary) -> Node:
    if len(text) > MAX_FORMULA_LENGTH:
        raise SplitmarkError(f"The formula is over the length limit of {MAX_FORMULA_LENGTH} characters.")
    parser = _Parser(_plainly_typed(text).strip(), vocabulary)
    node = parser.expression()
    if parser.next.kind != "end":
        raise parser.unexpected("an operator such as *")
    if any(islice(walk(node), MAX_FORMULA_PARTS, None)):
        raise SplitmarkError(
            f"The formula is over the limit of {MAX_FORMULA_PARTS} parts. Split it into steps."
        )
    return node


def _plainly_typed(text: str) -> str:
    """Signs pasted from a word processor become a keyboard's. Words in quotes stay as they are."""
    return "".join(
        piece if index % 2 else re.sub(r"π(?=\w)", "pi ", piece).replace("π", "pi").translate(_TYPOGRAPHY)
        for index, piece in enumerate(_QUOTED.split(text))
    )


class _Parser:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text, self.vocabulary = text, vocabulary
        found = [(match, match.lastgroup or "") for match in _TOKEN.finditer(text)]
        self.tokens = [_Token(kind, match[kind], *match.span(kind)) for match, kind in found]
        self.tokens += [_Token("end", "", len(text), len(text))] * 3
        self.position = self.depth = 0

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def advance(self) -> _Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def take(self, *texts: str) -> str:
        return self.advance().text if self.next.text in texts else ""

    def expect(self, text: str) -> None:
        if not self.take(text):
            raise self.unexpected(f"'{text}'")

    def refuse(self, cause: str, token: _Token) -> SplitmarkError:
        return SplitmarkError(f"In `{self.text}`, at character {token.start + 1}: {cause}")

    def unexpected(self, wanted: str) -> SplitmarkError:
        found = f"'{self.next.text}'" if self.next.text else "the end"
        hint = _HINTS.get(self.next.text, "")
        return self.refuse(f"expected {wanted} but found {found}.{hint}", self.next)

    def descend(self) -> None:
        self.depth += 1
        if self.depth > 2 * (MAX_BRACKET_DEPTH + 1):
            raise SplitmarkError(f"The formula is over the depth limit of {MAX_BRACKET_DEPTH} levels.")

    def expression(self) -> Node:
        self.descend()
        node = self.logic("or")
        if self.take("if"):
            condition = self.logic("or")
            self.expect("else")
            node = operation("if", condition, node, self.expression())
        self.depth -= 1
        return node

    def logic(self, word: str) -> Node:
        operands: list[Node] = []
        while not operands or self.take(word):
            operands.append(self.logic("and") if word == "or" else self.comparison())
        return operands[0] if len(operands) == 1 else operation(word, *operands)

    def comparison(self) -> Node:
        if self.take("not"):
            self.descend()
            negated = operation("not", self.comparison())
            self.depth -= 1
            return negated
        left = self.sum()
        if word := self.take("in", "not"):
            if word == "not":
                self.expect("in")
            self.expect("[")
            member = operation("or", *(operation("==", left, option) for option in self.listed("]")))
            return member if word == "in" else operation("not", member)
        links: list[Node] = []
        while sign := self.take(*COMPARISONS):
            links.append(operation(sign, left, left := self.sum()))
        return left if not links else links[0] if len(links) == 1 else operation("and", *links)

    def listed(self, closing: str) -> tuple[Node, ...]:
        items = [self.expression()]
        while self.take(","):
            items.append(self.expression())
        self.expect(closing)
        return tuple(items)

    def sum(self) -> Node:
        node = self.product()
        while sign := self.take("+", "-"):
            node = operation(sign, node, self.product())
        return node

    def product(self) -> Node:
        node = self.power()
        while sign := self.take("*", "/"):
            node = operation(sign, node, self.power())
        return node

    def power(self) -> Node:
        self.descend()
        if sign := self.take("-", "+"):
            node = operation("neg", self.power()) if sign == "-" else self.power()
        else:
            node = self.atom()
            if self.take("**", "^"):
                node = operation("^", node, self.power())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.take("("):
            node = self.expression()
            self.expect(")")
            return node
        if self.next.kind == "number":
            return self.quantity()
        if self.next.kind == "text":
            return Text(self.advance().text[1:-1])
        if self.next.kind != "word" or self.next.text in KEYWORDS:
            raise self.unexpected("a number, a name or a bracket")
        word = self.advance()
        return self.call(word) if self.take("(") else self.name(word)

    def name(self, word: _Token) -> Node:
        names, constants = self.vocabulary.names, self.vocabulary.constants
        if word.text in names:
            return Name(word.text)
        if word.text in constants:
            return constants[word.text]
        advice = did_you_mean(word.text, [*names, *constants]) or (
            f" Those are: {', '.join(islice(names, 20))}." if names else ""
        )
        raise self.refuse(f"'{word.text}' is not a given, a step or a `let` of this problem.{advice}", word)

    def call(self, word: _Token) -> Node:
        function = FUNCTIONS.get(word.text)
        if function is None:
            advice = (
                " Write * to multiply." if self.is_name(word.text) else did_you_mean(word.text, FUNCTIONS)
            )
            advice = " Write ln or log10." if word.text == "log" else advice
            raise self.refuse(f"'{word.text}' is not a function.{advice}", word)
        if word.text == "next_size":
            return self.next_size()
        operands = self.listed(")")
        if not function.fewest <= len(operands) <= function.most:
            raise self.refuse(f"{word.text} takes {function.fewest} value(s), not {len(operands)}.", word)
        return Call(word.text, operands)

    def next_size(self) -> Node:
        value = self.expression()
        self.expect(",")
        if self.next.text not in self.vocabulary.series:
            raise self.unexpected(f"the name of a series ({', '.join(self.vocabulary.series)})")
        series = self.vocabulary.series[self.advance().text]
        self.expect(")")
        return Call("next_size", (value, series))

    def is_name(self, word: str) -> bool:
        return word in self.vocabulary.names or word in self.vocabulary.constants

    def quantity(self) -> Node:
        number = self.advance()
        if not math.isfinite(value := float(number.text)):
            raise self.refuse("this number is too large.", number)
        if self.next.kind != "word" or self.next.text in KEYWORDS:
            return Number(value)
        first = self.next
        while True:
            self.unit_word()
            sign, word = self.tokens[self.position : self.position + 2]
            joined = sign.start == self.tokens[self.position - 1].end and sign.end == word.start
            if not (joined and sign.text in ("*", "/") and word.kind == "word" and self.continues_unit(word)):
                break
            self.advance()
        try:
            return Number(value, parse_unit(self.text[first.start : self.tokens[self.position - 1].end]))
        except SplitmarkError as error:
            raise self.refuse(error.cause, first) from None

    def continues_unit(self, word: _Token) -> bool:
        """Whether `K` in `2 W/K` is part of the unit, and not a name that divides the quantity."""
        return in_table(word.text) or not (self.is_name(word.text) or word.text in FUNCTIONS)

    def unit_word(self) -> None:
        word = self.advance()
        if word.text in FUNCTIONS and self.next.text == "(":
            raise self.refuse("write * to multiply.", word)
        if self.is_name(word.text):
            either = (
                f"'{word.text}' is both a unit and a name here. Spell out the unit (5 newton, 2 metre), or "
            )
            remedy = "write * to multiply, with brackets round any quantity."
            raise self.refuse(either + remedy if in_table(word.text) else "write * to multiply.", word)
        if self.next.text in ("**", "^") and self.tokens[self.position + 1].kind == "number":
            self.position += 2
