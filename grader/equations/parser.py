"""The student's grammar. Where writing by hand leaves the extent of a fraction or a root open, it chooses."""

import math
from functools import reduce

from bank.formula.functions import FUNCTIONS, INVERSE_TRIGONOMETRIC, TRIGONOMETRIC
from bank.formula.tree import Call, Name, Node, Number, operation
from bank.units import TABLE
from grader.equations.choices import Chooser
from grader.equations.findings import GARBLED, TOO_LONG, Unreadable
from grader.equations.numerals import ANGLE_UNIT, numeral
from grader.equations.text import MAX_DEPTH
from grader.equations.tokens import Token

MAX_TOKENS = 400
MAX_IN_A_ROW = 60
MAX_EXPONENT = 100
_END = Token("sign", "")
_ROOTS = ("sqrt", "cbrt")


class Parser:
    """Symbols stay as typed. `stretched` says that the reading put in brackets which the student left out."""

    def __init__(self, tokens: list[Token], chooser: Chooser) -> None:
        if len(tokens) > MAX_TOKENS:
            raise Unreadable(TOO_LONG)
        self.tokens, self.chooser = tokens, chooser
        self.at = self.depth = self.operations = 0
        self.in_bars = self.stretched = False

    def parse(self) -> Node:
        node = self.sum()
        if self.peek() is not _END:
            raise Unreadable(GARBLED)
        return node

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[self.at + ahead] if self.at + ahead < len(self.tokens) else _END

    def sees(self, *signs: str, ahead: int = 0) -> bool:
        token = self.peek(ahead)
        return token.kind == "sign" and token.text in signs

    def take(self, *signs: str) -> str:
        if not self.sees(*signs):
            return ""
        self.at += 1
        return self.tokens[self.at - 1].text

    def close(self, sign: str) -> None:
        if not self.take(sign):
            raise Unreadable(GARBLED)

    def join(self, operator: str, left: Node, right: Node) -> Node:
        self.operations += 1
        if self.operations > 2 * MAX_IN_A_ROW:
            raise Unreadable(TOO_LONG)
        return operation(operator, left, right)

    def factor_follows(self) -> bool:
        return self.peek().kind != "sign" or self.sees("(") or (self.sees("|") and not self.in_bars)

    def stretches(self) -> bool:
        stretch = not self.chooser.either()
        self.stretched |= stretch
        return stretch

    def sum(self) -> Node:
        node = self.product()
        while sign := self.take("+", "-"):
            node = self.join(sign, node, self.product())
        return node

    def product(self) -> Node:
        node = self.signed()
        while True:
            if self.take("/"):
                node = self.join("/", node, self.denominator())
            elif self.take("*") or self.factor_follows():
                node = self.join("*", node, self.signed())
            else:
                return node

    def denominator(self) -> Node:
        """`60P/2πN` divides by 2πN, but `π/16 τd³` by 16 alone."""
        is_bracketed = self.sees("(")
        node = self.signed()
        while self.factor_follows() and self.chooser.either():
            node = self.join("*", node, self.signed())
        if self.sees("*") and not is_bracketed and self.stretches():
            while self.take("*") or self.factor_follows():
                node = self.join("*", node, self.signed())
        return node

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Unreadable(TOO_LONG)
        sign = self.take("-", "+")
        node = self.signed() if sign else self.power()
        self.depth -= 1
        return operation("neg", node) if sign == "-" else node

    def power(self) -> Node:
        start = self.peek()
        base = self.atom()
        if not self.take("^"):
            return base
        if self.peek().kind == "number" and float(self.peek().text) > MAX_EXPONENT:
            raise Unreadable(GARBLED)
        is_plain = not self.sees("(")
        is_fraction = self.peek().text in ("1", "2", "3") and self.sees("/", ahead=1)
        exponent = self.signed()
        if is_fraction and self.peek(1).text in ("2", "3", "4") and self.chooser.either():
            self.close("/")
            exponent = self.join("/", exponent, self.atom())
        elif is_plain and start.text == "e":
            exponent = self.run(exponent)
        return self.join("^", base, exponent)

    def run(self, node: Node) -> Node:
        """What follows `e^`, `sin` or `√` with no bracket: as in `e^μθ`, `sin 2θ` and `√g/h`."""
        while self.factor_follows() and self.chooser.pick(self._joins()):
            node = self.join("*", node, self.signed())
        if self.sees("/") and not self.chooser.either():
            self.close("/")
            node = self.join("/", node, self.denominator())
        return node

    def _joins(self) -> tuple[bool, ...]:
        return (False,) if self.peek().kind == "function" else (True, False)

    def atom(self) -> Node:
        if self.take("("):
            outer, self.in_bars = self.in_bars, False
            node = self.sum()
            self.in_bars = outer
            self.close(")")
            return node
        if not self.in_bars and self.take("|"):
            self.in_bars = True
            node = self.sum()
            self.in_bars = False
            self.close("|")
            return Call("abs", (node,))
        token = self.peek()
        self.at += 1
        if token.kind == "symbol":
            return Name(token.text)
        if token.kind == "number":
            return self.number(token.text)
        if token.kind == "function":
            return self.call(token.text)
        raise Unreadable(GARBLED)

    def number(self, text: str) -> Node:
        following = self.peek()
        if following.kind == "number" or not math.isfinite(float(text)):
            raise Unreadable(GARBLED)
        if text == "3" and following == Token("function", "sqrt") and not self.chooser.either():
            self.at += 1
            return self.call("cbrt")
        if following.kind != "unit":
            return numeral(text)
        self.at += 1
        unit = TABLE[following.text]
        if unit.scale == 1 or not self.chooser.either():
            return numeral(text)
        amount = operation("*", numeral(text), Number(unit.scale))
        return operation("/", amount, ANGLE_UNIT) if unit.is_angle else amount

    def call(self, function: str) -> Node:
        if function == "log":
            function = self.chooser.pick(("log10", "ln"))
        powers: list[Node] = []
        if f"a{function}" in FUNCTIONS and self.inverse_mark():
            function = f"a{function}"
        elif self.take("^"):
            powers.append(self.atom())
        operands = self.operands(function)
        if not FUNCTIONS[function].fewest <= len(operands) <= FUNCTIONS[function].most:
            raise Unreadable(GARBLED)
        if function in TRIGONOMETRIC:
            operands = [operation("*", operands[0], ANGLE_UNIT)]
        node: Node = Call(function, tuple(operands))
        if function in INVERSE_TRIGONOMETRIC:
            node = operation("/", node, ANGLE_UNIT)
        return reduce(lambda base, power: operation("^", base, power), powers, node)

    def inverse_mark(self) -> bool:
        for mark in (["^", "-", "1"], ["^", "(", "-", "1", ")"], ["-", "1"]):
            if [self.peek(ahead).text for ahead in range(len(mark))] == mark:
                self.at += len(mark)
                return True
        return False

    def operands(self, function: str) -> list[Node]:
        if not self.take("("):
            return [self.run(self.signed())]
        operands = [self.sum()]
        while self.take(","):
            operands.append(self.sum())
        self.close(")")
        # The bar of a root cannot be typed, so in `√(m + M)g/mh` it may cover the rest.
        if function in _ROOTS and (self.factor_follows() or self.sees("*", "/")) and self.stretches():
            while (sign := self.take("*", "/")) or self.factor_follows():
                following = self.denominator() if sign == "/" else self.signed()
                operands[0] = self.join(sign or "*", operands[0], following)
        return operands
