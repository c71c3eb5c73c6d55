import pytest

from grader.answers import UnreadableAnswer, read_choice, read_option

SENSE = ("clockwise", "anticlockwise")
SAFETY = ("safe", "unsafe")
BOW = ("bow rises", "bow dips")
PLANE = ("nose rises and tail dips", "nose dips and tail rises")
TURN = ("turns to port", "turns to starboard", "no effect")
LOCKING = ("self-locking", "not self-locking")
DAMPING = ("underdamped", "critically damped", "overdamped")
OPTIONS = ("Lower pair", "Higher pair", "2.5 mm", "25 mm")

# fmt: off
MEANT = [
    (SENSE, 0, ["Clockwise.", " clock wise", "CW", "c.w.", "clokwise", "clockwsie",
        "in clockwise direction"]),
    (SENSE, 1, ["ACW", "ccw", "counter-clockwise", "anti clockwise", "Anti Clock Wise", "anticlokwise",
                "A.C.W", "anti-clokwise", "counter clockwize"]),
    (SAFETY, 0, ["SAFE", "The design is safe.", "saef", "hence safe"]),
    (SAFETY, 1, ["not safe", "un-safe", "It isn't safe", "unsaef", "Design is NOT safe"]),
    (("safe", "not safe"), 1, ["unsafe", "notsafe"]),
    (BOW, 0, ["rises", "nose goes up", "up", "raises the bow", "stern dips", "bow up, stern down",
        "bow rsies"]),
    (BOW, 1, ["dips", "bow is lowered", "tail rises", "downwards"]),
    (PLANE, 0, ["nose up", "tail down", "raise the nose and dip the tail"]),
    (PLANE, 1, ["tail up, nose down", "nose dips"]),
    (TURN, 0, ["left", "towards port", "port side"]),
    (TURN, 1, ["star board", "turns right"]),
    (TURN, 2, ["No effect."]),
    (LOCKING, 0, ["self locking", "selflocking"]),
    (LOCKING, 1, ["non self locking", "not selflocking"]),
    (DAMPING, 0, ["under damped", "under-damped", "underdampd"]),
    (DAMPING, 1, ["critically", "criticaly damped", "critical"]),
    (("yes", "no"), 0, ["Yes.", "YES", "y"]),
    (("yes", "no"), 1, ["No", "no.", "N"]),
]
UNCLEAR = [
    (SENSE, ["", "-", "not clockwise", "cw or acw", "cw/acw", "aclockwise", "cclockwise", "wise",
        "-clockwise",
             "anti", "clockwise from the rear"]),
    (SAFETY, ["not unsafe", "no", "not", "usafe", "same", "No, safe", "safe or unsafe", "yes",
        "save", "sale"]),
    (BOW, ["bow", "does not rise", "stern", "bow rises or dips", "bow up, stern up"]),
    (PLANE, ["rises", "nose"]),
    (TURN, ["turns", "effect", "not left"]),
    (DAMPING, ["damped", "undamped"]),
    (("A greater than B", "A less than B"), ["B greater than A"]),
    (("inside", "outside"), ["side"]),
    (("hypertonic", "isotonic"), ["hypotonic"]),
]
# fmt: on


@pytest.mark.parametrize(
    ("typed", "choices", "index"), [(typed, choices, index) for choices, index, row in MEANT for typed in row]
)
def test_the_choice_meant_is_found(typed, choices, index):
    assert read_choice(typed, choices) == choices[index]


@pytest.mark.parametrize(
    ("typed", "choices"), [(typed, choices) for choices, row in UNCLEAR for typed in row]
)
def test_an_unclear_choice_is_never_guessed(typed, choices):
    with pytest.raises(UnreadableAnswer):
        read_choice(typed, choices)


@pytest.mark.parametrize(
    "typed",
    ["b", "B.", "(B)", "[b]", "'b", "ｂ", "option b", "Option (B)", "Ans: b", "The answer is B",
     "b) Higher pair",
     "B - higher", "higher pair", "HIGHER", "higer pair"],
)  # fmt: skip
def test_an_option_is_named_by_letter_or_text(typed):
    assert read_option(typed, OPTIONS) == 1


@pytest.mark.parametrize(
    "typed",
    ["", "e", "2", "a or b", "a, b", "ab", "a) Higher pair", "not b", "pair", "mm", "2.6 mm", "b" * 501],
)
def test_an_unclear_option_is_never_guessed(typed):
    with pytest.raises(UnreadableAnswer):
        read_option(typed, OPTIONS)


@pytest.mark.parametrize(
    ("typed", "options", "index"),
    [
        ("2.5mm", OPTIONS, 2),
        ("25 MM", OPTIONS, 3),
        ("T1-T2", ("T1 + T2", "T1 - T2", "T1 T2"), 1),
        ("a gear", ("A belt", "A gear"), 1),
        ("-1", ("1", "-1"), 1),
    ],
)
def test_options_that_look_alike_are_told_apart(typed, options, index):
    assert read_option(typed, options) == index


@pytest.mark.parametrize(
    ("typed", "options"),
    [
        ("b", ("B", "A")),
        ("2", ("1/2 mv", "mv")),
        ("2", ("2 mm", "4 mm")),
        ("T1-T2", ("T1 T2", "T1/T2")),
        ("1 2", ("12", "21")),
    ],
)
def test_an_option_that_only_resembles_one_is_unreadable(typed, options):
    with pytest.raises(UnreadableAnswer):
        read_option(typed, options)


@pytest.mark.parametrize(
    ("typed", "choices", "label", "index"),
    [
        ("Double rocker mechanism", ("double crank", "crank and rocker", "double rocker"), "", 2),
        ("crank-rocker mechanism", ("double crank", "crank and rocker", "double rocker"), "", 1),
        ("statically determinate structure", ("redundant structure", "determinate structure"), "", 1),
        ("mechanism with one input", ("needing one input", "needing several inputs"), "", 0),
        *((typed, TURN, "", 2) for typed in ("no gyroscopic effect", "None.", "nil")),
        ("There is no effect on the ship", TURN, "", 2),
        ("The nose of the aeroplane rises", PLANE, "", 0),
        ("on the same side", ("opposite", "same"), "", 1),
        ("diametrically opposite", ("opposite", "same"), "", 0),
        ("the sleeve is safe", SAFETY, "Verdict on the sleeve", 0),
        ("the sleeve is not safe", SAFETY, "Verdict on the sleeve", 1),
        ("end A", ("A", "B"), "End that the couple tends to lift", 0),
        ("B is lifted", ("A", "B"), "End that the couple tends to lift", 1),
        ("clockwise from above", SENSE, "Sense of precession, seen from above", 0),
    ],
)  # fmt: skip
def test_asides_and_words_of_the_label_are_passed_over(typed, choices, label, index):
    assert read_choice(typed, choices, label) == choices[index]


@pytest.mark.parametrize(
    ("typed", "choices", "label"),
    [
        ("the key is safe", SAFETY, "Verdict on the sleeve"),
        ("the sleeve", SAFETY, "Verdict on the sleeve"),
        ("B dips", ("A", "B"), "End that the couple tends to lift"),
        ("B is not lifted", ("A", "B"), "End that is lifted, not pressed"),
        ("clockwise from below", SENSE, "Sense of precession, seen from above"),
        ("gyroscopic effect", TURN, "Effect of rolling"),
        ("none", SENSE, ""),
    ],
)
def test_words_beyond_the_label_still_count(typed, choices, label):
    with pytest.raises(UnreadableAnswer):
        read_choice(typed, choices, label)
