from dataclasses import asdict

from bank.listing import entry_of
from bank.loading import load_bank


def test_the_quick_listing_agrees_with_every_built_problem():
    problems = load_bank()
    for problem_id, path in problems.files.items():
        entry = asdict(entry_of(problem_id, path))
        assert entry == {key: getattr(problems[problem_id], key) for key in entry}
