"""YAML files, read with the line of every value and checked against a schema.

Scalars stay text, exactly as typed, and the schema decides what each one is. So `no`, `1:3` and `007`
never turn into something else, and `1e3` is a number wherever a number is wanted.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError

from bank.errors import SplitmarkError
from bank.schema_errors import explain

MAX_FILE_BYTES = 1_000_000
MAX_NESTING = 40
MAX_VALUES = 50_000
MAX_TEXT_LENGTH = 20_000
# What YAML makes of \theta, \frac or \beta between double quotes.
_ESCAPED_COMMAND = re.compile("[\0-\x08\x0b-\x1f\x85\ud800-\udfff]|\t(?:heta|au|imes|an|ext|o\\b)")
_BACKSLASH_ADVICE = "Between double quotes a backslash is special, so put single quotes round LaTeX."

KeyPath = tuple[str | int, ...]
Model = TypeVar("Model", bound=BaseModel)


@dataclass(frozen=True)
class Document:
    file: str
    data: Any
    lines: Mapping[KeyPath, int] = field(default_factory=dict)

    def place(self, *path: str | int) -> str:
        """`file:line` of the value at `path`, or of the nearest value that holds it."""
        for length in range(len(path), -1, -1):
            if path[:length] in self.lines:
                return f"{self.file}:{self.lines[path[:length]]}"
        return self.file

    def error(self, cause: str, *path: str | int) -> SplitmarkError:
        return SplitmarkError(cause, self.place(*path))

    def validated(self, model: type[Model]) -> Model:
        if not isinstance(self.data, dict):
            raise self.error("The file must hold keys and values, such as `title: ...`.")
        try:
            return model.model_validate(self.data)
        except ValidationError as invalid:
            cause, path = explain(invalid, model)
            raise self.error(cause, *path) from None


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as file:
            raw = file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise SplitmarkError(f"The file cannot be read: {error.strerror}.", str(path)) from None
    if len(raw) > MAX_FILE_BYTES:
        raise SplitmarkError(f"The file is over the size limit of {MAX_FILE_BYTES:,} bytes.", str(path))
    try:
        return raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = raw[: error.start].count(b"\n") + 1
        raise SplitmarkError("The file is not UTF-8 text. Save it as UTF-8.", f"{path}:{line}") from None


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, file: str) -> Document:
    if len(text) > MAX_FILE_BYTES:
        raise SplitmarkError(f"The file is over the size limit of {MAX_FILE_BYTES:,} bytes.", file)
    try:
        # The C parser is many times quicker, but refuses some YAML 1.2, such as [1:3].
        return _Builder(file).build(YAML(typ="safe").parse(text))
    except (YAMLError, UnicodeError):
        pass
    try:
        return _Builder(file).build(YAML(typ="safe", pure=True).parse(text))
    except MarkedYAMLError as error:
        unclosed = error.context_mark and any(
            word in str(error.context) for word in ("flow", "quoted", "key")
        )
        mark = error.context_mark if unclosed else error.problem_mark
        raise SplitmarkError(
            f"This is not valid YAML. {_advice(f'{error.context} {error.problem}')}",
            f"{file}:{mark.line + 1}" if mark else file,
        ) from None
    except SplitmarkError:
        raise
    except ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise SplitmarkError("This line holds a hidden character. Type it again.", f"{file}:{line}") from None
    except (YAMLError, ValueError, AssertionError, OverflowError) as error:
        raise SplitmarkError(f"This is not valid YAML: {str(error).splitlines()[0]}.", file) from None


def _advice(complaint: str) -> str:
    """The parser's complaint as the slip that most often lies behind it."""
    slips = {
        "'\\t'": "Indent with spaces, not tabs.",
        "escape": _BACKSLASH_ADVICE,
        "quoted": "A quotation mark is never closed.",
        "flow": "Close each bracket, and put quotes round text in brackets that holds a colon or a comma.",
        "expected ':'": "Write `key: value`, with a space after the colon; indent a line that carries on.",
        "mapping values": "Put quotes round text that holds a colon, and line up the keys of a block.",
    }
    return next(
        (advice for sign, advice in slips.items() if sign in complaint),
        "Line up the keys of a block, and put quotes round text that starts with {{ or another sign.",
    )


@dataclass(frozen=True)
class _Anchored:
    """A value that aliases may repeat, with what each repeat adds toward the limits."""

    value: Any
    count: int
    characters: int
    depth: int


class _Builder:
    """Turns parser events into lists, dicts and text, refusing duplicate keys and runaway aliases."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, _Anchored] = {}
        self.count = self.characters = self.deepest = 0

    def build(self, stream: Iterable[Any]) -> Document:
        self.events = iter(stream)
        data = None
        for event in self.events:
            if isinstance(event, events.DocumentStartEvent):
                if self.lines:
                    raise self.refuse("A file holds one document. Remove this `---`.", event)
                data = self.value(next(self.events), ())
        return Document(self.file, data, self.lines)

    def refuse(self, cause: str, event: Any) -> SplitmarkError:
        return SplitmarkError(cause, f"{self.file}:{event.start_mark.line + 1}")

    def value(self, event: Any, path: KeyPath) -> Any:
        self.lines.setdefault(path, event.start_mark.line + 1)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(
                    f"No anchor is named '{event.anchor}'. Quote text that starts with *.", event
                )
            known = self.anchors[event.anchor]
            self.tally(event, known.count, known.characters, len(path) + known.depth)
            return known.value
        count, characters, deepest = self.count, self.characters, self.deepest
        self.deepest = 0
        self.tally(event, 1, 0, len(path))
        value = self.fresh_value(event, path)
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(
                value, self.count - count, self.characters - characters, self.deepest - len(path)
            )
        self.deepest = max(self.deepest, deepest)
        return value

    def tally(self, event: Any, count: int, characters: int, depth: int) -> None:
        self.count += count
        self.characters += characters
        self.deepest = max(self.deepest, depth)
        if depth > MAX_NESTING:
            raise self.refuse(f"The nesting is over the limit of {MAX_NESTING} levels.", event)
        if self.count > MAX_VALUES or self.characters > MAX_FILE_BYTES:
            limit = f"{MAX_VALUES:,} values" if self.count > MAX_VALUES else f"{MAX_FILE_BYTES:,} characters"
            raise self.refuse(f"The file is over the limit of {limit}, aliases expanded.", event)

    def text(self, event: Any) -> str:
        if len(event.value) > MAX_TEXT_LENGTH:
            raise self.refuse(f"The text is over the length limit of {MAX_TEXT_LENGTH:,} characters.", event)
        if event.style == '"' and _ESCAPED_COMMAND.search(event.value):
            raise self.refuse(_BACKSLASH_ADVICE, event)
        self.tally(event, 0, len(event.value), 0)
        return str(event.value)

    def fresh_value(self, event: Any, path: KeyPath) -> Any:
        if event.tag and str(event.tag) != "tag:yaml.org,2002:str":
            raise self.refuse("YAML tags are not allowed. Quote text that starts with !.", event)
        if isinstance(event, events.ScalarEvent):
            return None if not event.style and event.value in ("", "~", "null") else self.text(event)
        if isinstance(event, events.MappingStartEvent):
            return self.mapping(path)
        items: list[Any] = []
        while not isinstance(item := next(self.events), events.SequenceEndEvent):
            items.append(self.value(item, (*path, len(items))))
        return items

    def mapping(self, path: KeyPath) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not isinstance(key := next(self.events), events.MappingEndEvent):
            if not isinstance(key, events.ScalarEvent):
                raise self.refuse("A key must be a plain word. Quote text that starts with {{.", key)
            inner = (*path, self.text(key))
            if key.value in entries:
                raise self.refuse(
                    f"'{key.value}' appears twice; it is also on line {self.lines[inner]}. Keep one.",
                    key,
                )
            self.lines[inner] = key.start_mark.line + 1
            entries[key.value] = self.value(next(self.events), inner)
        return entries
