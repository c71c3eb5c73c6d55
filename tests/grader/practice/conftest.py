import pytest

from bank.loading import load_bank

SHAFT = """
title: Shaft for a peak torque
outcome: CO1
level: apply
given:
  P: {label: power, value: 100, unit: kW}
  N: {label: speed, values: [120, 180, 240, 300, 360], unit: rpm}
  tau: {label: shear stress, value: 60, unit: MPa}
question: A shaft carries {{ P }} at {{ N }}, with a peak of 1.25 times the mean, at {{ tau }}. Size it.
steps:
  T: {label: Mean torque, formula: 60*P/(2*pi*N), unit: N*m, hint: Power is torque times angular speed.}
  T_max:
    label: Peak torque
    formula: 1.25*T
    unit: N*m
    mistakes: [{formula: 0.25*T, say: That is only the excess.}]
  d: {label: Least diameter, formula: cbrt(16*T_max/(pi*tau)), unit: mm, ask: true}
scheme: Data 1 + Equ 2 + Ans 4
"""
PROBLEMS = {
    "shaft": SHAFT,
    # By hand: T = 3978.9 N·m, T_max = 4973.6 N·m and d = 75.02 mm.
    "fixed": SHAFT.replace("values: [120, 180, 240, 300, 360]", "value: 240"),
    "option": """
title: Watt governor
outcome: CO1
level: remember
question: Is a <b>Watt</b> governor's height </script> set by
options: [its speed, its mass, its colour]
answer: its speed
shuffle: false
scheme: Ans 2
""",
    "essay": """
title: Merits of belts
outcome: CO1
level: remember
question: Sketch a belt drive, and give any two of its merits.
answer: A belt is cheap, runs quietly and takes up shocks.
rubric:
  - {point: Sketch with both pulleys, part: Fig}
  - {point: Merits, part: Exp, any: 2, of: [cheap, quiet, absorbs shock]}
scheme: Fig 2 + Exp 3
""",
}


@pytest.fixture(scope="session")
def own_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bank")
    (folder / "own").mkdir()
    for name, text in PROBLEMS.items():
        (folder / "own" / f"{name}.yaml").write_text(text, encoding="utf-8")
    return folder


@pytest.fixture(scope="session")
def bank(own_folder):
    return load_bank(own_folder)


@pytest.fixture
def edited(tmp_path):
    """A bank in which one piece of own/shaft has been replaced."""

    def edited(old, new):
        assert old in SHAFT
        (tmp_path / "own").mkdir(exist_ok=True)
        (tmp_path / "own" / "shaft.yaml").write_text(SHAFT.replace(old, new), encoding="utf-8")
        return tmp_path

    return edited


@pytest.fixture
def open_page(browser, tmp_path):
    """Opens HTML from a file, at phone width with no network. Any error or request fails the test."""
    context = browser.new_context(viewport={"width": 360, "height": 740}, offline=True)
    troubles = []

    def open_page(html):
        (path := tmp_path / "practice.html").write_bytes(html)
        page = context.new_page()
        page.on("pageerror", troubles.append)
        page.on("console", lambda message: troubles.append(message.text))
        page.on(
            "request", lambda sent: sent.url.startswith(("data:", path.as_uri())) or troubles.append(sent)
        )
        page.goto(path.as_uri())
        return page

    yield open_page
    context.close()
    assert not troubles
