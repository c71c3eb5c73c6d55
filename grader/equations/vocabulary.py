"""What each symbol may stand for in the equation of one step."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass

from bank.formula.tree import Constant, Name, Node
from bank.terms import Helper, Term
from grader.equations.customs import EULER, LOOKALIKES, PI, implied_by
from grader.equations.scope import Scope
from grader.equations.spelling import folded, is_word, key_of, phrase_pattern, spellings, stem_and_subscript

_FILLERS = "the of we know that have by using from is required formula equation"
_MAY_BE_SPACED = re.compile("[ ,²³]|^(?:sin|cos|tan)")
_EXTREMES = {
    **dict.fromkeys(("greatest", "highest", "largest", "maximum"), "max"),
    **dict.fromkeys(("least", "lowest", "smallest", "minimum"), "min"),
}
_LINKING = frozenset(("the", "of", "in", "on", "at", "to", "required", "percentage"))
_CHANGES = frozenset(("rise", "fall", "increase", "decrease", "drop", "gain"))


@dataclass(frozen=True)
class Meaning:
    """An equation that fails on a `guess` goes to a person: the student may have meant something else."""

    node: Node
    guess: bool = False


def _main_words(text: str) -> frozenset[str]:
    return frozenset(re.findall("[a-z]+", text.lower())) - _LINKING


class Vocabulary:
    def __init__(self, scope: Scope) -> None:
        self.step = scope.step
        self.exact: dict[str, list[Meaning]] = defaultdict(list)
        self.loose: dict[str, list[Meaning]] = defaultdict(list)
        self.any_case: dict[str, list[Meaning]] = defaultdict(list)
        self.phrases: list[tuple[re.Pattern[str], str]] = []
        self.label_words = set(_FILLERS.split())
        self.labels = {name: _main_words(term.label) for name, term in scope.terms.items()}
        near = [scope.step.name, *scope.rests_on]
        terms = [scope.terms[name] for name in dict.fromkeys([*near, *scope.terms])]
        for term in terms:
            if not term.choices:
                self._add_spellings(term)
                self._add_short_forms(term, scope, term.name in near)
        # `d = ...` in the box for d_min is about d_min, whatever else is called d.
        for stem in {stem_and_subscript(spelling)[0] for spelling in spellings(scope.step)} & set(self.exact):
            self.exact[stem].append(Meaning(Name(scope.step.name)))
        self.exact["π"].append(Meaning(PI))
        self.any_case["π"].append(Meaning(PI))
        for letter, constant in (("g", Constant("g", scope.gravity)), ("e", EULER)):
            self.exact[letter].append(Meaning(constant, guess=letter == "e" and letter not in self.exact))
        self.any_case["g"].append(Meaning(Constant("g", scope.gravity), guess=True))

    def _add_spellings(self, term: Term) -> None:
        meaning = Meaning(Name(term.name))
        # The key never prints a helper that has no label, so its name must not hide another meaning.
        table = self.loose if isinstance(term, Helper) and not term.label else self.exact
        for spelling in spellings(term):
            table[key_of(spelling)].append(meaning)
            self.any_case[folded(spelling)].append(meaning)
            if key_of(spelling) and (not is_word(key_of(spelling)) or _MAY_BE_SPACED.search(spelling)):
                self.phrases.append((phrase_pattern(spelling), term.name))
        if " " in term.label:
            self.phrases.append((re.compile(rf"{re.escape(term.label)}\b", re.IGNORECASE), term.name))

    def _add_short_forms(self, term: Term, scope: Scope, is_near: bool) -> None:
        name = Name(term.name)
        parts = [stem_and_subscript(spelling) for spelling in spellings(term)]
        for stem, subscript in parts:
            if stem and subscript:
                self.loose[stem].append(Meaning(name))
                self.any_case[folded(stem)].append(Meaning(name, guess=True))
            for length in range(1, len(subscript)) if is_near and subscript.isalpha() else ():
                self.loose[stem + subscript[:length]].append(Meaning(name, guess=True))
        words = re.findall(r"[a-z]+", term.label.lower())
        self.label_words.update(word for word in words if len(word) > 3)
        if is_near and words and words[0] in _EXTREMES:
            for stem in {stem or key_of(term.name) for stem, _ in parts}:
                self.loose[stem + _EXTREMES[words[0]]].append(Meaning(name, guess=True))
        if is_near and len(words) > 1:
            # FOS and FS for a factor of safety.
            for kept in (words, [word for word in words if word != "of"]):
                self.loose["".join(word[0] for word in kept).upper()].append(Meaning(name, guess=True))
        if is_near:
            for word in words:
                if len(word) > 3:
                    self.any_case[folded(word)].append(Meaning(name, guess=word != term.label.lower()))
            for stem, formula, guess in implied_by(term, scope.gravity):
                for subscript in dict.fromkeys(["", *(subscript for _, subscript in parts)]):
                    self.loose[stem + subscript].append(Meaning(formula, guess))

    def describes_step(self, text: str) -> bool:
        """Whether `text` is words, such as `Change in height`, that fit this step's label and no other."""
        if not re.fullmatch(r"(?:%|[A-Za-z]{2,})(?: [A-Za-z]{2,})+", text):
            return False
        said = _main_words(text)
        fitting = [
            name
            for name, words in self.labels.items()
            if said <= (words | {"change"} if words & _CHANGES else words)
        ]
        return fitting == [self.step.name]

    def is_exact(self, symbol: str) -> bool:
        return key_of(symbol) in self.exact

    def meanings(self, symbol: str) -> list[Meaning]:
        """Likeliest first. A symbol that the problem prints means that alone."""
        key = key_of(symbol)
        found = self.exact.get(key)
        if not found:
            found = [*self.loose.get(key, ()), *self.any_case.get(folded(symbol), ())]
            if key[:1] in LOOKALIKES:
                greek = LOOKALIKES[key[0]] + key[1:]
                alike = self.exact.get(greek) or self.loose.get(greek, [])
                found += [Meaning(each.node, each.guess or key[0] != "w") for each in alike]
        first: dict[Node, Meaning] = {}
        for meaning in found:
            first.setdefault(meaning.node, meaning)
        return list(first.values())

    def defining(self, definitions: Mapping[str, Sequence[Node]]) -> "Vocabulary":
        """This vocabulary with the student's own `where k = d/D`."""
        wider = copy(self)
        wider.exact = self.exact | {
            key_of(symbol): [Meaning(node) for node in nodes] for symbol, nodes in definitions.items()
        }
        return wider
