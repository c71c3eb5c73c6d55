"""Settles several submissions for one roll number into one."""

from collections.abc import Sequence
from dataclasses import replace

from grader.submissions.model import Candidate, Notice, Submission


def settle(candidates: Sequence[Candidate]) -> tuple[Submission, list[Notice]]:
    """The latest that holds anything wins. Earlier ones add only the boxes that it does not speak for."""
    ranked = sorted(candidates, key=lambda candidate: (bool(_filled(candidate.submission)), candidate.sent))
    latest, *earlier = reversed(ranked)
    used, result = [latest], latest.submission
    notices = []
    for candidate in earlier:
        other = candidate.submission
        about = f"Roll number '{other.roll}'"
        if any(_is_same(other, one.submission) for one in used):
            notices.append(Notice(other.source, "note", f"{about}: the same answers as {result.source}."))
            continue
        spoken_for = _filled(result).union(*(one.keys for one in used if _replaces(one, candidate)))
        added = _filled(other) - spoken_for
        lost = sorted(
            key for key in _filled(other) - added if other.answers.get(key) != result.answers.get(key)
        )
        if not _filled(other):
            message = f"{about}: used {result.source}, and set aside {other.source}, which is blank."
            notices.append(Notice(other.source, "repeat", message))
        elif lost or not added:
            part = f"{', '.join(lost)} of " if added else ""
            why = "sent later" if latest.sent > candidate.sent else "read later"
            message = f"{about}: used {result.source}, {why}, and set aside {part}{other.source}."
            notices.append(Notice(other.source, "repeat", message))
        if added:
            used.append(candidate)
            result = _merged(result, other, added)
    room = latest.keys.union(*(one.keys for one in used[1:])) if used[1:] else latest.keys
    return replace(result, room=room), notices


def _filled(submission: Submission) -> set[str]:
    return {*submission.answers, *submission.doubts}


def _is_same(one: Submission, other: Submission) -> bool:
    return one.answers == other.answers and _filled(one) == _filled(other)


def _replaces(later: Candidate, earlier: Candidate) -> bool:
    """Whether the later is a second try, whose blanks count too, rather than another part of the script."""
    return later.table == earlier.table or bool(_filled(later.submission) & _filled(earlier.submission))


def _merged(result: Submission, other: Submission, keys: set[str]) -> Submission:
    return replace(
        result,
        source=f"{result.source} + {other.source}",
        answers={**result.answers, **{key: text for key, text in other.answers.items() if key in keys}},
        doubts={**result.doubts, **{key: text for key, text in other.doubts.items() if key in keys}},
    )
