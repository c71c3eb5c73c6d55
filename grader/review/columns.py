"""Finds the heading row of a table of marks, and what each column is for."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from bank.errors import SplitmarkError
from generator.tables.cells import Row, Sheet
from generator.tables.headings import HEADER_SEARCH_ROWS, RollWording, roll_wording, squeezed
from grader.submissions.rolls import RollMatcher

_OUT_OF = re.compile(r"\s*([(\[]\s*(out of|max\.?|0 to)?\s*[\d.]+( ?m(arks?)?)?[)\]]|(/|out of) ?[\d.]+)$")
_COMMENT = re.compile(r"\b(comments?|remarks?)\b( (on|for)\b)?", re.IGNORECASE)
_LONGEST_HEADING = 80


class Labels:
    """Takes `2a`, `Q2(a)`, `2 a (9)` and `Marks for 2a (out of 9)` for the same question."""

    def __init__(self, labels: Iterable[str]) -> None:
        self._labels = {_bare(label): label for label in labels}

    def find(self, heading: str) -> str | None:
        text = _tidy(heading)
        return self._labels.get(_bare(text)) or self._labels.get(_bare(_named(text)))


def _tidy(heading: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", heading[:_LONGEST_HEADING]).casefold().split())


def _named(text: str) -> str:
    return re.sub(
        r"^(marks?( for| in)? )?(q(uestion|n)?\b\.? ?|q(?=\d))?| marks?$", "", _OUT_OF.sub("", text)
    )


def _bare(text: str) -> str:
    """Without punctuation, except between digits: `1.1` is not question 11."""
    return re.sub(r"(?<!\d)\.|\.(?!\d)", "", re.sub(r"[\s().:_-]+", ".", text.casefold()))


def looks_like_label(heading: str) -> bool:
    return bool(re.fullmatch(r"\d+[a-z]{0,5}", _bare(_named(_tidy(heading)))))


@dataclass(frozen=True)
class Columns:
    """`marks` gives each column's label, or None where the `question` column gives it row by row.

    `comments` gives a column by label, and under None the column that serves the whole row.
    """

    row: Row
    roll: int
    marks: Mapping[int, str | None]
    comments: Mapping[str | None, int]
    question: int | None


def find_columns(sheet: Sheet, labels: Labels, rolls: RollMatcher) -> Columns | None:
    for row in sheet.rows[:HEADER_SEARCH_ROWS]:
        if not any(roll_wording(text) for _, text in row.filled() if len(text) < _LONGEST_HEADING):
            continue
        words = {squeezed(text): column for column, text in row.filled()}
        _refuse_other_tables(row, words, labels)
        marks: dict[int, str | None] = {
            at: label for at, text in row.filled() if (label := labels.find(text))
        }
        question = None
        if not marks:
            question, given = (
                next((words[word] for word in wordings if word in words), None)
                for wordings in (("question", "label", "qn", "q", "questionno"), ("marks", "mark", "score"))
            )
            if question is None or given is None:
                continue
            marks[given] = None
        comments = {
            labels.find(_COMMENT.sub("", text).strip(" :-")): column
            for column, text in row.filled()
            if _COMMENT.search(text)
        }
        return Columns(row, _roll_column(sheet, row, rolls), marks, comments, question)
    return None


def _refuse_other_tables(row: Row, words: Mapping[str, int], labels: Labels) -> None:
    if {"status", "notcounted"} <= words.keys() or {"box", "verdict"} <= words.keys():
        raise SplitmarkError(
            "This is the table of results, and reading it would turn every mark in it into an examiner's. "
            "Type the marks that should change on the review workbook's last sheet."
        )
    boxes = (re.fullmatch(r"(\w+)\.[^\W\d][\w.]*", text) for _, text in row.filled() if not labels.find(text))
    if any(box and labels.find(box[1]) for box in boxes):
        raise SplitmarkError("This is a table of answers, not of marks. Give it to `splitmark grade`.")


def _roll_column(sheet: Sheet, header: Row, rolls: RollMatcher) -> int:
    """Of `Roll No` and `Regd No`, the one that holds the roster's numbers. A bare `ID` is the last resort."""
    sample = [row for row in sheet.rows[: 2 * HEADER_SEARCH_ROWS] if row.number > header.number]
    wordings = {column: wording for column, text in header.filled() if (wording := roll_wording(text))}
    least = min(max(wordings.values()), RollWording.MENTION)

    def fit(column: int) -> tuple[bool, int]:
        return 2 * sum(bool(rolls.matches(row.text(column))) for row in sample) > len(sample), wordings[
            column
        ]

    return max((column for column in wordings if wordings[column] >= least), key=fit)
