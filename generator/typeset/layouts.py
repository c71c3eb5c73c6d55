"""The Jinja layouts under `templates/`. Everything put into one is escaped."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

import templates
from bank.numbers import marks_text, number_text
from bank.variant import OPTION_LETTERS
from generator.pages.gravity import standing_alone


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FileSystemLoader(templates.FOLDER),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {"marks": marks_text, "number": number_text, "standing_alone": standing_alone}
    environment.globals["option_letters"] = OPTION_LETTERS
    return environment


def render_layout(name: str, /, **context: Any) -> str:
    return _environment().get_template(name).render(context)
