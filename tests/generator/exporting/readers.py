"""Reads exports as their importers do, sharing no code with the writer.

The rules are those of Moodle's question/type/multianswer and of Canvas's qti_exporter plugin.
"""

import html
import re
import zipfile
from dataclasses import dataclass
from decimal import Decimal
from xml.etree import ElementTree

_OPENING = re.compile(r"\{([0-9]*):(NUMERICAL|NM|MULTICHOICE|MC|SHORTANSWER|SA):")
_NUMBER = re.compile(r"(-?[0-9]+(?:\.[0-9]+)?):([0-9]+(?:\.[0-9]+)?)")


@dataclass
class Answer:
    right: bool
    text: str
    feedback: str

    @property
    def ends(self):
        value, margin = map(Decimal, _NUMBER.fullmatch(self.text).groups())
        return value - margin, value + margin


@dataclass
class Gap:
    weight: int
    kind: str
    answers: list

    def match(self, typed):
        """The first answer that holds the number, as Moodle takes it."""
        number = Decimal(str(typed))
        return next((each for each in self.answers if each.ends[0] <= number <= each.ends[1]), None)

    def accepts(self, typed):
        return bool((found := self.match(typed)) and found.right)


def gaps_in(text):
    assert not re.search(r"\{#\d+\}", text), "Moodle would take this for the place of a gap"
    gaps, position = [], 0
    while opening := _OPENING.search(text, position):
        fields, position = [[""]], opening.end()
        while True:
            sign, before, position = text[position], fields[-1][-1], position + 1
            in_answer = len(fields[-1]) == 1
            if before.endswith(("\\", "&", "&amp;") if in_answer else "\\"):
                fields[-1][-1] += sign
            elif sign == "}":
                break
            elif sign == "~":
                fields.append([""])
            elif sign == "#" and in_answer:
                fields[-1].append("")
            else:
                fields[-1][-1] += sign
        gaps.append(Gap(int(opening[1] or 1), opening[2], [_answer(*each) for each in fields]))
    return gaps


def _answer(text, feedback=""):
    def decoded(part):
        return re.sub(r"\\([}#])", r"\1", html.unescape(part))

    score = re.match(r"=|%-?\d+%|", text)[0]
    return Answer(score in ("=", "%100%"), decoded(text[len(score) :]), decoded(feedback))


def moodle_questions(path):
    """The questions' elements, by category."""
    categories = {}
    for question in ElementTree.parse(path).getroot():
        if question.get("type") == "category":
            questions = categories.setdefault(question.findtext("category/text"), [])
        else:
            questions.append(question)
    return categories


class Package:
    """A QTI zip, opened by way of its manifest."""

    def __init__(self, path):
        with zipfile.ZipFile(path) as archive:
            self.files = {name: archive.read(name) for name in archive.namelist()}
        manifest = ElementTree.fromstring(self.files["imsmanifest.xml"])
        self.listed = {each.get("href") for each in manifest.iterfind(".//{*}file")}
        quiz = manifest.find(".//{*}resource[@type='imsqti_xmlv1p2']")
        meta = manifest.find(
            f".//{{*}}resource[@identifier='{quiz.find('{*}dependency').get('identifierref')}']"
        )
        self.meta = ElementTree.fromstring(self.files[meta.get("href")])
        self.assessment = ElementTree.fromstring(self.files[quiz.find("{*}file").get("href")])
        self.groups = self.assessment.findall("{*}assessment/{*}section/{*}section")
        self.items = self.assessment.findall(".//{*}item")


def canvas_answers(item):
    """Each (value, margin). Canvas reads the margin from the upper end alone, and counts them all right."""
    pairs = []
    for either in item.iterfind(".//{*}conditionvar/{*}or"):
        value, low, high = (Decimal(either.findtext(f".//{{*}}var{end}")) for end in ("equal", "gte", "lte"))
        assert value - low == high - value
        assert all(each == round(each, 4) for each in (value, low, high))
        pairs.append((value, high - value))
    return pairs


def canvas_accepts(item, typed):
    return any(abs(Decimal(str(typed)) - value) <= margin for value, margin in canvas_answers(item))


def canvas_feedback(item, name):
    assert item.find(f".//{{*}}displayfeedback[@linkrefid='{name}']") is not None
    return item.findtext(f"{{*}}itemfeedback[@ident='{name}']//{{*}}mattext")
