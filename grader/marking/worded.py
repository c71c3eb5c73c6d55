"""Marks the one box of a multiple-choice or written question."""

from bank.plain import plain_prose
from bank.variant import OPTION_LETTERS, Variant
from grader.answers import UnreadableAnswer, read_option
from grader.marking.result import Item, Verdict
from grader.written import assess_written


def mark_option(variant: Variant, typed: str, doubt: str, out_of: float) -> Item:
    options = [plain_prose(option) for option in variant.options]
    key = OPTION_LETTERS[variant.right_option]
    answer = f"The answer is ({key}) {options[variant.right_option].rstrip('.')}."
    if not (typed or doubt):
        return Item("blank", f"Left blank. {answer}", 0.0, out_of, expected=key)
    try:
        if doubt:
            raise UnreadableAnswer(doubt)
        chosen = OPTION_LETTERS[read_option(typed, options)]
    except UnreadableAnswer as error:
        return Item("review", f"{error.cause} An examiner will decide.", 0.0, out_of, typed, expected=key)
    if chosen == key:
        return Item("right", "Agrees with the key.", out_of, out_of, typed, chosen, key)
    return Item("wrong", answer, 0.0, out_of, typed, chosen, key)


def mark_written(variant: Variant, typed: str, doubt: str, out_of: float) -> Item:
    if doubt:
        return Item("review", f"{doubt} An examiner will decide.", 0.0, out_of, typed)
    if not typed:
        return Item("blank", "Left blank.", 0.0, out_of)
    found = assess_written(variant, typed, out_of)
    if not found.decided:
        # Items found in a list stand until a person has looked; marks for prose are only a suggestion.
        so_far = found.marks if variant.problem.marked_by_terms and found.marks < out_of - 1e-9 else 0.0
        return Item("review", found.reason, so_far, out_of, typed, suggested=found.marks)
    verdict: Verdict = "right" if found.marks >= out_of - 1e-9 else "partial" if found.marks else "wrong"
    return Item(verdict, found.reason, found.marks, out_of, typed)
