"""Checks that a problem gives right, fair and varied papers."""

from collections.abc import Iterable

from bank.errors import SplitmarkError, did_you_mean
from bank.lint import draws, examples, scales, wording, writing
from bank.lint.finding import WARNINGS, Finding, error, warning
from bank.lint.sample import Sample, sample_of
from bank.problem import Problem

__all__ = ["Finding", "Sample", "lint_problem"]


def lint_problem(problem: Problem) -> tuple[list[Finding], Sample | None]:
    """What is wrong with a problem, less the warnings it waives; and its draws, if it can be drawn."""
    findings = [*writing.check(problem), *examples.check(problem)]
    sample = None
    try:
        sample = sample_of(problem)
        findings += [*draws.check(sample), *scales.check(sample), *wording.check(sample)]
    except SplitmarkError as fault:
        findings.append(error("draw", fault.cause, fault.place or problem.file))
    return _without_waived(problem, findings), sample


def _without_waived(problem: Problem, findings: Iterable[Finding]) -> list[Finding]:
    kept = [found for found in findings if found.severity == "error" or not problem.waived.get(found.code)]
    for code in problem.waived:
        if code not in WARNINGS:
            cause = f"'{code}' is not a warning that can be waived.{did_you_mean(code, WARNINGS)}"
            kept.append(warning("waiver", cause, problem.file))
    return list(dict.fromkeys(kept))
