"""The readings of one side of an equation, and of two sides together."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from bank.formula.tree import Name, Node, Operation, names_in, operation, walk
from grader.answers import read_value
from grader.equations.choices import Chooser, every_way
from grader.equations.customs import EULER
from grader.equations.findings import Unreadable
from grader.equations.numerals import ANGLE_UNIT, is_numeral
from grader.equations.parser import Parser
from grader.equations.text import looks_like_result
from grader.equations.tokens import Tokenizer
from grader.equations.trees import renamed
from grader.equations.vocabulary import Vocabulary

MAX_SIDE_READINGS = 64
_TRAILING_UNIT = re.compile(r"(?<=[\w)]) (?=\(?(?:in )?(\(?[^\W\d](?:[^\W\d]|[-.*·/ ]|\^?[2-4])*\)?)$)")
_DOTTED = re.compile(r"\b[A-Z](?:\.[A-Z])+\b\.?")
_LEADING_WORD = re.compile(r"([A-Za-z]{2,}) (?=[^\W\d])(?![xX] )")


@dataclass(frozen=True)
class Reading:
    """`guess` is a symbol whose meaning was only guessed."""

    tree: Node
    stretched: bool = False
    guess: str = ""


@dataclass(frozen=True)
class Side:
    """`names` holds every term that a symbol here may stand for. With no readings, `trouble` says why.

    A side that `is_result` looks like a number and a unit; it `is_value` if that could be the step's answer.
    """

    readings: tuple[Reading, ...]
    names: frozenset[str]
    is_result: bool = False
    is_value: bool = False
    trouble: str = ""


def symbols_in(tree: Node) -> list[str]:
    return [name for name in names_in(tree) if not is_numeral(name) and name != ANGLE_UNIT.name]


def read_side(text: str, vocabulary: Vocabulary) -> Side:
    readings: dict[Reading, None] = {}
    troubles: list[str] = []
    for wording in _wordings(text, vocabulary):
        tokenizer = Tokenizer(wording, vocabulary)

        def read(chooser: Chooser, tokenizer: Tokenizer = tokenizer) -> Reading | None:
            try:
                tokens = tokenizer.tokens(chooser)
                parser = Parser(tokens, chooser)
                tree = parser.parse()
            except Unreadable as trouble:
                troubles.append(str(trouble))
                return None
            return Reading(tree, parser.stretched, max(token.guess for token in tokens))

        readings |= dict.fromkeys(filter(None, every_way(read, MAX_SIDE_READINGS)))
    if vocabulary.describes_step(text):
        readings[Reading(Name(vocabulary.step.name), guess=text)] = None
    if _DOTTED.fullmatch(text) and not vocabulary.meanings(text.replace(".", "")):
        # `B.P` may be a product, or an abbreviation that the problem does not know.
        readings = {replace(reading, guess=text): None for reading in readings}
    symbols = {symbol for reading in readings for symbol in symbols_in(reading.tree)}
    names = frozenset(
        name
        for symbol in symbols
        for meaning in vocabulary.meanings(symbol)
        for name in names_in(meaning.node)
    )
    ordered = sorted(readings, key=lambda reading: reading.stretched)
    is_result = looks_like_result(text)
    is_value = is_result and _is_value_of_step(text, vocabulary)
    return Side(tuple(ordered), names, is_result, is_value, "" if readings else troubles[0])


def _wordings(text: str, vocabulary: Vocabulary) -> list[str]:
    """The side as typed, then without the words of `Mean torque T` or the unit of `895/N² m`.

    Where x is a symbol, each `x` may be either; but most likely all those between spaces mean times.
    """
    wordings = [text.replace(" x ", " * "), text] if vocabulary.is_exact("x") else [text]
    wordings.append(_DOTTED.sub(lambda dotted: _undotted(dotted[0], vocabulary), text))
    while (word := _LEADING_WORD.match(text)) and word[1].lower() in vocabulary.label_words:
        text = text[word.end() :]
    wordings.append(text)
    for gap in _TRAILING_UNIT.finditer(text):
        if len(gap[1]) <= 16 and _is_unit_of_step(gap[1].strip("()"), vocabulary):
            wordings.append(text[: gap.start()])
            break
    return list(dict.fromkeys(wordings))


def _undotted(initials: str, vocabulary: Vocabulary) -> str:
    joined = initials.replace(".", "")
    return f"{joined} " if vocabulary.meanings(joined) else initials


def _is_unit_of_step(text: str, vocabulary: Vocabulary) -> bool:
    unit = vocabulary.step.unit
    # A lone letter is more likely a factor than a prefix or a rare unit.
    if not unit.text or (len(text) == 1 and text not in ("m", "N", "W", "J", "s")):
        return False
    return _is_value_of_step(f"1 {text}", vocabulary)


def _is_value_of_step(text: str, vocabulary: Vocabulary) -> bool:
    try:
        return bool(read_value(text, unit=vocabulary.step.unit.name))
    except ValueError:
        return False


def differences(left: Side, right: Side, vocabulary: Vocabulary, most: int) -> Iterator[Reading]:
    """Each reading of left − right, with terms in place of symbols. A symbol means one thing throughout."""

    def read(chooser: Chooser) -> Reading:
        sides = chooser.pick(left.readings), chooser.pick(right.readings)
        tree = operation("-", sides[0].tree, sides[1].tree)
        options = {symbol: vocabulary.meanings(symbol) for symbol in symbols_in(tree)}
        if len(options.get("e", ())) > 1 and not _is_base("e", tree):
            options["e"] = [meaning for meaning in options["e"] if meaning.node != EULER]
        meant = {symbol: chooser.pick(meanings) for symbol, meanings in options.items()}
        guesses = [
            symbol for symbol, meaning in meant.items() if meaning.guess and not _is_base(symbol, tree)
        ]
        return Reading(
            renamed(tree, {symbol: meaning.node for symbol, meaning in meant.items()}),
            sides[0].stretched or sides[1].stretched,
            sides[0].guess or sides[1].guess or max(guesses, default=""),
        )

    if not left.readings or not right.readings:
        raise Unreadable(left.trouble or right.trouble)
    return every_way(read, most)


def _is_base(symbol: str, tree: Node) -> bool:
    """An `e` with a power is surely the number."""
    return symbol == "e" and any(
        isinstance(part, Operation) and part.operator == "^" and part.operands[0] == Name("e")
        for part in walk(tree)
    )
