"""Which box a class table's heading names."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Mapping

from generator.tables.headings import name_part, roll_wording, squeezed

_LABEL = r"(?:q(?:uestion|n)?\.? ?)?(?P<label>\d+(?: ?\(\w{1,4}\)|[a-z]{1,4}\d*)*)"
_WHOLE = re.compile(rf"{_LABEL}[.)]?(?:[ _:.-]+(?P<name>[^\W\d]\w*)(?P<equ>[ .]equ(?:ation)?)?)?", re.I)
_WITHIN = re.compile(r"(?<![\w.])(?P<label>\w+)\.(?P<name>[^\W\d]\w*(?:\.\w+)*)")
_BRACKETED = re.compile(r"\[([^\[\]]+)\]")
_FORM_EXTRA = re.compile(r"^(points|feedback) [-–] |\[(score|feedback)\]$", re.I)
_ROUTINE = re.compile(
    r"timestamp|(start|completion|lastmodified|submission|submitted)?(time|date|at|on)|e?mail(address|id)?"
    r"|username|(total)?(score|points|marks)|total|quizfeedback|gradepostedtime|(s|sl|sr|serial)?(no|number)?"
    r"|section|batch|branch|class|semester|remarks?|status|attendance|(mobile|phone)(no|number)?"
)


def is_routine(heading: str) -> bool:
    """Whether this is a column that forms and class lists usually have, and that holds no answer."""
    if _FORM_EXTRA.search(heading):
        return True
    if looks_like_box(heading):
        return False
    return bool(_ROUTINE.fullmatch(squeezed(heading)) or name_part(heading) or roll_wording(heading))


def looks_like_box(heading: str) -> bool:
    within = any(match["label"][0].isdigit() for match in _WITHIN.finditer(heading))
    return within or bool(_WHOLE.fullmatch(heading[:100]))


class BoxFinder:
    def __init__(self, boxes: Mapping[str, frozenset[str]]) -> None:
        self.keys = frozenset(f"{label}.{name}" for label, names in boxes.items() for name in names)
        self._boxes = boxes
        self._labels = {label.casefold(): label for label in boxes}
        self._names: dict[tuple[str, str], list[str]] = defaultdict(list)
        for label, names in boxes.items():
            for name in sorted(names):
                self._names[label, name.casefold()].append(name)

    def find(self, heading: str) -> list[str]:
        """The keys that a heading could mean: one, none, or several where it is ambiguous."""
        if heading in self.keys:
            return [heading]
        heading = " ".join(unicodedata.normalize("NFKC", heading).split())
        if _FORM_EXTRA.search(heading):
            return []
        bracketed = [key for text in _BRACKETED.findall(heading) for key in self.find_whole(text.strip())]
        found = self.find_whole(heading) or bracketed or self._within(heading)
        return list(dict.fromkeys(found))

    def find_whole(self, text: str) -> list[str]:
        """Like `find`, for a text that is a key and nothing more."""
        if text.casefold() in self._labels:
            return self._keys(text, "answer")
        match = _WHOLE.fullmatch(text) if len(text) < 100 else None
        if not match:
            return []
        name = (match["name"] or "answer") + (".equ" if match["equ"] else "")
        return self._keys(re.sub("[ ()]", "", match["label"]), name)

    def _within(self, text: str) -> list[str]:
        found = []
        for match in _WITHIN.finditer(text):
            label = (
                match["label"] if match["label"].casefold() in self._labels else match["label"].lstrip("Qq")
            )
            # `2a.omega (equation)` must not be taken for the value.
            is_equation = re.match(r"(?i)[ (\[:-]+(equ|eqn|equation|formula)[)\]]?$", text[match.end() :])
            found += self._keys(label, match["name"] + (".equ" if is_equation else ""))
        return found

    def _keys(self, typed_label: str, name: str) -> list[str]:
        label = self._labels.get(typed_label.casefold())
        if label is None:
            return []
        name = re.sub(r"(?i)\.equ(ation)?$", ".equ", name)
        names = [name] if name in self._boxes[label] else self._names.get((label, name.casefold()), [])
        return [f"{label}.{name}" for name in names]
