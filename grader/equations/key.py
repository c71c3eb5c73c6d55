"""A step's equation as a student could type it."""

from collections.abc import Callable

from bank.formula.tree import Call, Constant, Name, Node, Number, Operation
from bank.terms import Step
from bank.variant import Variant
from grader.equations.judge import memory_of
from grader.equations.spelling import is_word, printed
from grader.equations.trees import calls, unrounded

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_BINDING = {"+": _SUM, "-": _SUM, "neg": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_UNITS = {"mm": " mm", "deg": "°", "percent": "%"}


def key_equation(variant: Variant, step: Step) -> str:
    """Plain text in the printed symbols, on this student's branch, that `judge_equation` finds right."""
    return equation_text(variant, step, step.formula)


def equation_text(variant: Variant, step: Step, formula: Node) -> str:
    vocabulary = memory_of(variant, step).vocabulary

    def symbol(name: str) -> str:
        text = printed(variant.problem.terms[name])
        means_it = is_word(text) and [each.node for each in vocabulary.meanings(text)][:1] == [Name(name)]
        return text if means_it else name

    taken = variant.formula_taken(formula, keep_labelled=True)
    return f"{symbol(step.name)} = {_text(unrounded(taken) if calls(taken, 'next_size') else taken, symbol)}"


def _text(node: Node, symbol: Callable[[str], str], binding: int = _SUM) -> str:
    text, own = _written(node, symbol)
    return text if own >= binding else f"({text})"


def _written(node: Node, symbol: Callable[[str], str]) -> tuple[str, int]:
    if isinstance(node, Name):
        return symbol(node.name), _ATOM
    if isinstance(node, Constant):
        return "π" if node.name == "pi" else node.name, _ATOM
    if isinstance(node, Number):
        unit = _UNITS.get(node.unit.name, "")
        number = node.value if unit else node.value * node.unit.scale
        return f"{number:.12g}{unit}", _SUM if number < 0 else _PRODUCT if unit else _ATOM
    if isinstance(node, Call):
        return f"{node.function}({', '.join(_text(operand, symbol) for operand in node.operands)})", _ATOM
    if not isinstance(node, Operation) or node.operator not in _BINDING:
        return str(getattr(node, "value", "")), _ATOM
    binding = _BINDING[node.operator]
    if node.operator == "neg":
        return f"-{_text(node.operands[0], symbol, _PRODUCT)}", binding
    left = _text(node.operands[0], symbol, _ATOM if node.operator == "^" else binding)
    right = _text(node.operands[1], symbol, binding + 1)
    sign = f" {node.operator} " if binding == _SUM else node.operator
    return left + sign + right, binding
