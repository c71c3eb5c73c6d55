import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.answers import read_value
from tests.grader.answers.promises import BOXES, FRAGMENTS, check_promises

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=300)
answers = st.text() | st.lists(st.sampled_from(FRAGMENTS), max_size=12).map("".join)


@seeded
@given(answers, st.sampled_from(BOXES))
def test_any_text_is_read_or_refused(typed, box):
    check_promises(typed, box)


@seeded
@given(
    st.floats(-1e9, 1e9).map(lambda value: round(value, 3)),
    st.sampled_from(["{}", "{:,.3f}", "{:.14e}", "x = {:.3f}"]),
    st.sampled_from(BOXES),
)
def test_a_printed_value_reads_back(value, form, box):
    typed = f"{form.format(value)} {box.text}"
    assert read_value(typed, box.name) == pytest.approx((value,))
