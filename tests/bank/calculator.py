"""A pocket calculator that reads printed LaTeX. It shares no code with the engine."""

import math
import re

_TOKEN = re.compile(r"\^\{\\circ\}|\\(?:text|operatorname)\{[^}]*\}|\\(?:left|right).|\\[a-z]+|[0-9.]+|\S")
_FUNCTIONS = {
    **{f"\\{name}": getattr(math, name) for name in ("sin", "cos", "tan")},
    r"\cot": lambda angle: 1 / math.tan(angle),
    r"\sec": lambda angle: 1 / math.cos(angle),
    r"\operatorname{cosec}": lambda angle: 1 / math.sin(angle),
    r"\ln": math.log,
    r"\log": math.log10,
    r"\max": max,
    r"\min": min,
}
_ENDS = ("", "+", "-", ",", "}", "]", r"\right)", r"\right|")


def calculate(latex, sizes=()):
    """Angles come out in radians. `sizes` are the standard sizes that may be rounded up to."""
    keys = _Keys(re.sub(r"\\[, ]|_\{10\}", " ", latex), sizes)
    value = keys.sum()
    assert keys.tokens == [""], latex
    return value


class _Keys:
    def __init__(self, latex, sizes):
        self.tokens, self.sizes = [*_TOKEN.findall(latex), ""], sizes

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens[0] in wanted else None

    def until(self, closing):
        value = self.sum()
        assert self.take(closing), self.tokens
        return value

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value += self.product() * (1 if sign == "+" else -1)
        return self.rounded(value, self.tokens.pop(0)) if self.sees_rounding() else value

    def sees_rounding(self):
        return self.tokens[0].startswith((r"\text{rounded", r"\text{taken"))

    def rounded(self, value, words):
        if "standard" in words:
            return min(size for size in self.sizes if size >= value * (1 - 1e-9))
        multiple = self.product() if "multiple" in words else 1
        count = round(value / multiple, 9)
        whole = math.ceil(count) if " up" in words else math.floor(count + 0.5 * (" down" not in words))
        return whole * multiple

    def product(self):
        value = self.power()
        while self.tokens[0] not in _ENDS and not self.sees_rounding():
            self.take(r"\times")
            value *= self.power()
        return value

    def power(self):
        value = self.atom()
        if self.take(r"^{\circ}"):
            return math.radians(value)
        self.take(r"\text{rad}")
        return value ** self.atom() if self.take("^") else value

    def atom(self):
        token = self.tokens.pop(0)
        if token in ("{", r"\left("):
            return self.until("}" if token == "{" else r"\right)")
        if token == r"\left|":
            return abs(self.until(r"\right|"))
        if token == r"\frac":
            return self.atom() / self.atom()
        if token == r"\sqrt":
            return math.cbrt(self.until("]") and self.atom()) if self.take("[") else math.sqrt(self.atom())
        if token in _FUNCTIONS:
            return self.function(token)
        value = {r"\pi": math.pi, "e": math.e}.get(token) or float(token)
        return value / self.atom() if self.take("/") else value

    def function(self, name):
        power = self.atom() if self.take("^") else 1
        if self.take(r"\left("):
            arguments = [self.sum()]
            while self.take(","):
                arguments.append(self.sum())
            assert self.take(r"\right)")
        else:
            arguments = [self.power()]
        return (
            getattr(math, f"a{name[1:]}")(*arguments)
            if power == -1
            else _FUNCTIONS[name](*arguments) ** power
        )
