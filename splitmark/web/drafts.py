"""An exam that is not yet issued: a folder with a blueprint, a seed and perhaps a roster."""

import io
import secrets
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from bank.errors import SplitmarkError
from bank.loading import Bank
from bank.yamlfile import Document, parse_yaml, read_text
from generator.blueprint import Blueprint, blueprint_from, settle
from generator.blueprint.schema import GroupKeys
from generator.files import write_whole
from generator.plan import Plan
from splitmark.web.saving import SAVING, save_text, version_of
from splitmark.web.workspace import BLUEPRINT, inside

# Kept until the exam is issued, so that the picks that were shown are the ones printed.
_SEED = ".seed"
Change = Callable[[Any], None]


@dataclass(frozen=True)
class Draft:
    folder: Path

    @property
    def path(self) -> Path:
        return inside(self.folder, BLUEPRINT)

    @property
    def text(self) -> str:
        return read_text(self.path)

    @property
    def version(self) -> str:
        return version_of(self.text)

    @property
    def title(self) -> str:
        try:
            return self.blueprint().spec.title
        except SplitmarkError:
            return self.folder.name

    @property
    def seed(self) -> str:
        with SAVING:
            if not inside(self.folder, _SEED).exists():
                self.pick_again()
            return read_text(self.folder / _SEED)

    def pick_again(self) -> None:
        with SAVING:
            write_whole(inside(self.folder, _SEED), secrets.token_hex(16).encode())

    def blueprint(self, text: str | None = None) -> Blueprint:
        return blueprint_from(parse_yaml(self.text if text is None else text, BLUEPRINT))

    def plan(self, bank: Bank, text: str | None = None) -> Plan | None:
        """None while it has no questions."""
        blueprint = self.blueprint(text)
        return settle(blueprint, bank, self.seed) if blueprint.spec.questions else None

    def save(self, text: str, seen: str, bank: Bank) -> None:
        """Only a blueprint that settles is kept."""
        self.plan(bank, text)
        save_text(self.path, text, seen)


def changed(text: str, change: Change) -> str:
    """The blueprint after `change` has edited its data, with its comments and layout kept."""
    blueprint_from(parse_yaml(text, BLUEPRINT))
    yaml = YAML()
    yaml.width, yaml.preserve_quotes = 200, True
    yaml.indent(mapping=2, sequence=4, offset=2)
    try:
        change(data := yaml.load(text))
        yaml.dump(data, out := io.StringIO())
    except YAMLError:
        raise SplitmarkError("This blueprint cannot be changed from here. Edit it as text.") from None
    return out.getvalue()


def entry_paths(group: GroupKeys, path: tuple[int, ...] = ()) -> Iterator[tuple[int, ...] | None]:
    """For each question in the paper's order, where the blueprint names its problem; None for a pick."""
    for index, node in enumerate(group.questions):
        yield from [(*path, index)] if node.problem else [None] * (node.pick or 0)
        yield from entry_paths(node, (*path, index))


def issued_blueprint(data: Any) -> Blueprint:
    """From the data that a record keeps."""
    return blueprint_from(Document(BLUEPRINT, data))
