"""Made-up answers whose worth is known, for the demo, the tests and the benchmarks."""

from bank.plain import plain_prose
from bank.solving import calculated, declared_value
from bank.terms import Helper, Step, Value
from bank.variant import OPTION_LETTERS, Variant
from generator.sheets.layout import ANSWER_BOX, EQUATION_SUFFIX
from grader.equations import key_equation


def worked_answers(
    variant: Variant, *, figures: int = 4, slips: dict[str, float] | None = None, equations: bool = False
) -> dict[str, str]:
    """Every box, keyed as on an answer sheet, from a student who rounds each step and works on from it.

    `slips` gives steps, or givens, a factor to be wrong by. A step that then has no value is left blank.
    """
    problem = variant.problem
    if problem.kind == "choice":
        return {ANSWER_BOX: OPTION_LETTERS[variant.right_option]}
    if problem.kind == "written":
        return {ANSWER_BOX: plain_prose(variant.render(problem.answer))}
    factors, values = slips or {}, dict(variant.values)
    answers = {}
    for given in variant.data:
        values[given.name] *= factors.get(given.name, 1)
        answers[given.name] = f"{values[given.name] / given.unit.scale:.10g}"
    for name, term in problem.terms.items():
        if isinstance(term, Helper):
            values[name] = calculated(term, values)
        elif isinstance(term, Step):
            value = _by_hand(
                term, declared_value(term, calculated(term, values)), factors.get(name, 1), figures
            )
            values[name] = value if isinstance(value, str) else value * term.unit.scale
            if isinstance(value, str) or abs(value) < float("inf"):
                answers[name] = value if isinstance(value, str) else f"{value:.12g}"
            if equations and term.has_equation:
                answers[name + EQUATION_SUFFIX] = key_equation(variant, term)
    return answers


def _by_hand(step: Step, value: Value, factor: float, figures: int) -> Value:
    if isinstance(value, str) or not abs(value) < float("inf"):
        return value
    return value * factor if step.exact else float(f"{value * factor:.{figures}g}")


def keyed(label: str, answers: dict[str, str]) -> dict[str, str]:
    return {f"{label}.{name}": text for name, text in answers.items()}
