import pytest

from bank.errors import SplitmarkError
from bank.yamlfile import parse_yaml, read_yaml
from tests.bank.samples import problem_of


@pytest.mark.parametrize("text", ["no", "on", "1:3", "1e3", "007", "0x1F", "2024-01-02", "1.10", ".inf"])
def test_a_scalar_stays_as_typed(text):
    assert parse_yaml(f"a: {text}\nb: [{text}]", "f").data == {"a": text, "b": [text]}


def test_the_schema_gives_each_scalar_its_meaning():
    variant = problem_of("""
given: {ratio: {value: 1:3}, k: {from: 1e3, to: 1e3, step: 1e2}, safe: {choice: [no]}}
question: '{{ ratio }}, {{ k }}, {{ safe }}'
steps: {y: {formula: k*ratio, ask: yes}}
""").draw(1)
    assert variant.given == {"ratio": 1 / 3, "k": 1000, "safe": "no"}
    assert variant.question == "1:3, 1000, no"


def test_every_value_knows_its_line():
    document = parse_yaml("# note\na:\n  - x\n  - b: 1\n    c: &k 2\nd: *k", "f")
    paths = [("a",), ("a", 0), ("a", 1, "c"), ("a", 1, "absent"), ("d",)]
    assert [document.place(*path) for path in paths] == ["f:2", "f:3", "f:5", "f:4", "f:6"]
    assert document.data["d"] == "2"


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a: 1\nb: 2\na: 3", 3, "also on line 1"),
        ("a: 1\nb: {c: 1, c: 2}", 2, "'c' appears twice"),
        ("a:\n\tb: 1", 2, "spaces, not tabs"),
        ("a: 1\nb: [1, 2\nc: 3", 2, "Close each bracket"),
        ("a: 1\nb: 'open\nc: 3", 2, "never closed"),
        ("a: 1\nb: Note: this", 2, "quotes round text that holds a colon"),
        ("a: 1\nb:2\nc: 3", 2, "space after the colon"),
        ("a:\n    b: 1\n  c: 2", 3, "Line up the keys"),
        ("a: 1\nb: {{ P }}", 2, "Quote text that starts with {{"),
        ("a: 1\nb: *bold*", 2, "Quote text that starts with *"),
        ("a: 1\n---\nb: 2", 2, "one document"),
        ("a: 1\nb: !!python/name:os.getcwd x", 2, "tags are not allowed"),
        ("a: 1\nb: x\x01", 2, "hidden character"),
        *((f'a: 1\nb: "$\\{name}$"', 2, "single quotes") for name in ("theta", "frac12", "beta", "sigma")),
    ],
)
def test_a_slip_is_named_with_its_line_and_remedy(text, line, words):
    with pytest.raises(SplitmarkError) as refusal:
        parse_yaml(text, "f")
    assert refusal.value.place == f"f:{line}"
    assert words in refusal.value.cause


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_notepads_encodings_are_read(tmp_path, encoding):
    (tmp_path / "p.yaml").write_bytes("a: 30°\r\nb: ω\r\n".encode(encoding))
    assert read_yaml(tmp_path / "p.yaml").data == {"a": "30°", "b": "ω"}


def test_another_encoding_is_refused_at_its_line(tmp_path):
    (tmp_path / "p.yaml").write_bytes("a: 1\nb: 30°".encode("cp1252"))
    with pytest.raises(SplitmarkError, match=r"p\.yaml:2: .*Save it as UTF-8"):
        read_yaml(tmp_path / "p.yaml")
