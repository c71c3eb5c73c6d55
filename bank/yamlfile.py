"""YAML files, read with the line of every value and checked against a schema.

Scalars stay text, exactly as typed, and the schema decides what each one is. So `no`, `1:3` and `007`
never turn into something else, and `1e3` is a number wherever a number is wanted.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from bank.errors import SplitmarkError
from bank.schema_errors import explain

MAX_FILE_BYTES = 1_000_000
MAX_NESTING = 40
MAX_VALUES = 50_000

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
            f"This is not valid YAML: {error.problem}. Check the indentation (spaces, not tabs) and the "
            "brackets, and put quotes round text that holds a colon or a comma, or starts with {{.",
            f"{file}:{mark.line + 1}" if mark else file,
        ) from None
    except (YAMLError, ValueError, AssertionError) as error:
        raise SplitmarkError(f"This is not valid YAML: {str(error).splitlines()[0]}.", file) from None


class _Builder:
    """Turns parser events into lists, dicts and text, refusing duplicate keys and runaway aliases."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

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
        if len(path) > MAX_NESTING:
            raise self.refuse(f"The nesting is over the limit of {MAX_NESTING} levels.", event)
        self.lines.setdefault(path, event.start_mark.line + 1)
        count_before = self.count
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(
                    f"No anchor is named '{event.anchor}'. Quote text that starts with *.", event
                )
            value, size = self.anchors[event.anchor]
            self.count += size
        else:
            self.count += 1
            value = self.fresh_value(event, path)
            if event.anchor:
                self.anchors[event.anchor] = (value, self.count - count_before)
        if self.count > MAX_VALUES:
            raise self.refuse(
                f"The file is over the limit of {MAX_VALUES:,} values, aliases expanded.", event
            )
        return value

    def fresh_value(self, event: Any, path: KeyPath) -> Any:
        if event.tag and str(event.tag) != "tag:yaml.org,2002:str":
            raise self.refuse("YAML tags are not allowed. Quote text that starts with !.", event)
        if isinstance(event, events.ScalarEvent):
            return None if not event.style and event.value in ("", "~", "null") else event.value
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
            inner = (*path, key.value)
            if key.value in entries:
                raise self.refuse(
                    f"'{key.value}' appears twice; it is also on line {self.lines[inner]}.", key
                )
            self.lines[inner] = key.start_mark.line + 1
            entries[key.value] = self.value(next(self.events), inner)
        return entries
