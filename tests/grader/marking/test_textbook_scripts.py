from pathlib import Path

import pytest

import splitmark
from bank.yamlfile import read_yaml

BANK = splitmark.load_bank()
SCRIPTS = read_yaml(Path(__file__).with_name("textbook_scripts.yaml")).data


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: script["id"])
def test_hand_rounded_working_earns_credit_and_real_slips_do_not(script):
    result = splitmark.mark(BANK[script["id"]].solve(script["given"]), script["printed"])
    slips = script.get("slips", {})
    for name, printed in script["printed"].items():
        item = result.items[name]
        if name not in slips:
            assert item.verdict in ("right", "carried"), (name, item.reason)
        elif abs(float(printed) - float(slips[name])) > 0.02 * abs(float(slips[name])):
            assert item.verdict != "right", name
