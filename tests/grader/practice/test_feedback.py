import pytest

from bank.errors import SplitmarkError
from grader.practice import checklist, feedback, hint_for, ticked_marks, working_for
from grader.practice.dialogue import Dialogue


@pytest.fixture
def shaft(bank):
    return bank["own/fixed"].draw(1)


def test_a_slip_is_named_and_carried_without_the_key(shaft):
    told = feedback(shaft, {"T": "3.979 kNm", "T_max": "994.7", "d": "43.87"})
    assert [told.boxes[name].verdict for name in shaft.steps] == ["right", "wrong", "carried"]
    assert told.boxes["T_max"].message == "Not right. That is only the excess."
    assert (told.first_slip, told.marks, told.out_of) == ("T_max", 5.5, 7)
    assert not any(key in repr(told) for key in ("4973", "4974", "75.0"))


def test_what_cannot_be_read_is_not_wrong_and_waits_for_no_examiner(shaft):
    box = feedback(shaft, {"T": "see sheet"}, {"T": "T = P/q"}).boxes["T"]
    assert (box.verdict, box.equation) == ("review", "review")
    assert box.message == "Not marked. No number could be read in the answer."
    assert box.equation_message == "It is not clear what 'q' stands for."


def test_a_wrong_option_does_not_give_the_right_one(bank):
    told = feedback(bank["own/option"].draw(1), {"answer": "b"})
    assert (told.boxes["answer"].verdict, told.marks) == ("wrong", 0)
    assert "speed" not in repr(told)


def test_a_step_that_was_shown_earns_nothing(shaft):
    assert feedback(shaft, {"d": "75"}).marks == 7
    assert feedback(shaft, {"d": "75"}, shown=["T"]).marks == 5.5


def test_a_hint_or_a_step_is_given_alone(shaft):
    assert hint_for(shaft, "T") == "Power is torque times angular speed."
    assert hint_for(shaft, "T_max") == "Work it from: mean torque ($T$)."
    assert [line.name for line in working_for(shaft, "T_max")] == ["T_max"]
    with pytest.raises(SplitmarkError, match="Did you mean 'T_max'"):
        hint_for(shaft, "Tmax")


def test_a_list_earns_no_more_than_was_asked_for(bank):
    points = checklist(bank["own/essay"].draw(1))
    assert [ticked_marks(points, ticks) for ticks in ([0, 1], [1, 0], [1, 3])] == [1.5, 2, 5]


def talk(variant, *lines):
    waiting, said = list(lines), []

    def ask(prompt):
        if not waiting:
            raise EOFError
        return waiting.pop(0)

    Dialogue(variant, ask, said.append, retries=True).run()
    return "\n".join(said)


def test_at_a_terminal_a_wrong_step_may_be_mended_or_kept(shaft):
    assert "Total: 7 of 7" in talk(shaft, "3979", "994.7", "hint", "4974", "75")
    assert "Total: 7 of 7" in talk(shaft, "3979", "994.7", "", "back", "4974", "75")
    assert "Total: 5.5 of 7" in talk(shaft, "3979", "994.7", "", "43.87")
    assert "Total: 2.5 of 7" in talk(shaft, "3979", "quit", "4974")


def test_a_written_answer_is_marked_by_ticks(bank):
    assert "3 of 5" in talk(bank["own/essay"].draw(1), "", "n", "y", "yes")
    assert "cheap" not in talk(bank["own/essay"].draw(1))
