"""Pydantic's complaints, reworded for someone who is not a programmer."""

from typing import Any, get_args, get_origin

from pydantic import BaseModel, ValidationError

from bank.errors import did_you_mean

_WANTED = {
    "float": "a number, with no unit",
    "finite": "a number",
    "int": "a whole number",
    "bool": "true or false",
    "string": "text; put quotes round it if it holds a colon or brackets",
    "list": "a list, such as [a, b]",
    "dict": "keys and values",
    "model": "keys and values",
}


def explain(invalid: ValidationError, model: type[BaseModel]) -> tuple[str, tuple[str | int, ...]]:
    """The most telling complaint and the path to its value."""
    # A misspelt key also leaves one missing; the spelling is the cause.
    error = min(invalid.errors(), key=lambda error: error["type"] != "extra_forbidden")
    path, kind = error["loc"], error["type"]
    keys = [part for part in path if isinstance(part, str)]
    key = f"`{keys[-1]}`" if keys else "The file"
    if kind == "extra_forbidden":
        known = _keys_at(model, path[:-1])
        return f"{key} is not a known key.{_remedy_for_key(keys[-1], known, error['input'])}", path
    if kind in ("too_long", "string_too_long"):
        what = "entries" if kind == "too_long" else "characters"
        return f"{key} is over the limit of {error['ctx']['max_length']:,} {what}.", path
    if kind == "missing":
        return f"{key} is missing{f' from `{keys[-2]}`' if len(keys) > 1 else ''}.", path
    if kind == "value_error":
        return error["msg"].removeprefix("Value error, "), path
    if error["input"] is None:
        return f"{key} has no value.", path
    found = f" It is '{error['input'][:40]}'." if isinstance(error["input"], str) else ""
    if wanted := _WANTED.get(kind.split("_")[0] if kind.endswith(("type", "parsing", "number")) else ""):
        if path[0] == "given" and len(path) == 2:
            wanted += ", such as {from: 10, to: 50, unit: mm} or {value: 20, unit: mm}"
        elif path[0] == "steps" and len(path) == 2:
            wanted += ", such as {formula: 2*r, unit: mm}"
        return f"{key} must be {wanted}.{found}", path
    return f"{key} {error['msg'].split(' ', 1)[1].replace(' after validation', '')}.{found}", path


def _remedy_for_key(key: str, known: list[str], value: Any) -> str:
    if ":" in key:
        return " Put a space after the colon."
    if value is None and key.isdecimal():
        return (
            " Write numbers with a decimal point and no commas, and put quotes round a formula with a comma."
        )
    if value is None and not did_you_mean(key, known):
        return " If it is part of some text with a comma, quote the text."
    if key == "marks" and "scheme" in known:
        return " The marks go under `scheme`, as in `scheme: Data 1 + Equ 2 + Ans 3`."
    return did_you_mean(key, known) or f" The keys here are: {', '.join(known)}."


def _keys_at(model: type[BaseModel], path: tuple[str | int, ...]) -> list[str]:
    fields = {field.alias or name: field for name, field in model.model_fields.items()}
    for index, part in enumerate(path):
        if part in fields and (inner := _model_in(fields[str(part)].annotation)):
            holds_names = get_origin(fields[str(part)].annotation) is dict
            return _keys_at(inner, path[index + 1 + holds_names :])
    return list(fields)


def _model_in(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)
