"""The keys of a problem file. Their descriptions become an editor's completions."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

Text = Annotated[str, WithJsonSchema({"type": ["string", "number", "boolean"]})]
MAX_ENTRIES = 200
MAX_FIGURES = 12
MAX_MISTAKES = 20
MAX_SYMBOL_LENGTH = 200

Level = Literal["remember", "understand", "apply", "analyse", "evaluate", "create"]
Kind = Literal["numeric", "written", "choice"]
Positive = Annotated[float, Field(gt=0, le=1e12)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, frozen=True, defer_build=True)


def _or_just(key: str, model: type[Spec]) -> BeforeValidator:
    """Lets a lone piece of text stand for `{key: text}`."""

    return BeforeValidator(
        lambda value: {key: value} if isinstance(value, str) else value, json_schema_input_type=model | Text
    )


def _as_listed(level: Any) -> Any:
    """Syllabuses write `Apply` and `Analyze`."""
    return level.lower().replace("analyze", "analyse") if isinstance(level, str) else level


def one_or_more(item: Any) -> BeforeValidator:
    return BeforeValidator(
        lambda value: value if isinstance(value, list) else [value], json_schema_input_type=list[item] | item
    )


Texts = Annotated[list[Text], one_or_more(Text)]


class TermSpec(Spec):
    label: Text = Field("", description="What it is, in words.")
    symbol: Text = Field(
        "", max_length=MAX_SYMBOL_LENGTH, description="Its printed symbol: a name such as omega_p, or LaTeX."
    )
    aliases: Texts = Field([], description="Other symbols that students may use for it in an equation.")
    unit: Text | None = Field(None, description="Such as mm, N*m, kg*m**2, rpm, deg or percent.")


class GivenSpec(TermSpec):
    start: Text | None = Field(None, alias="from", description="The least value: a number or a formula.")
    to: Text | None = Field(None, description="The greatest value: a number or a formula.")
    step: Positive | None = Field(None, description="The spacing of the values; 1 if left out.")
    values: Texts | None = Field(None, description="The numbers to draw from; 2/3 and 1:3 print as written.")
    value: Text | None = Field(None, description="One value, the same on every paper.")
    choice: Texts | None = Field(None, description="The words to draw from.")
    formula: Text | None = Field(None, description="Makes it follow from other givens.")
    round: Positive | None = Field(None, description="Rounds the formula to a multiple of this.")


class LetSpec(TermSpec):
    formula: Text = Field(description="A number, words or a condition.")


class MistakeSpec(Spec):
    formula: Text = Field(description="What a student who makes this mistake calculates.")
    say: Text = Field(description="The feedback.")


class StepSpec(TermSpec):
    formula: Text = Field(description="In SI, with angles in radians and rpm as rpm.")
    ask: bool = Field(False, description="Whether the question asks for it.")
    choice: Texts | None = Field(None, description="The words that the answer is chosen from.")
    exact: bool | None = Field(None, description="A count or a standard size: no tolerance.")
    wraps: Positive | None = Field(None, description="360 for a direction in degrees.")
    tolerance: Text | None = Field(None, description="Such as 2% or 0.5 mm.")
    share: Annotated[float, Field(ge=0, le=1000)] | None = Field(
        None, description="Its weight among the steps."
    )
    explain: Text = Field("", description="Prose for the key, with $LaTeX$.")
    hint: Text = Field("", description="Shown in practice before the working.")
    mistakes: list[MistakeSpec] = Field([], max_length=MAX_MISTAKES, description="Slips that you expect.")


class SeriesSpec(Spec):
    values: list[Positive] = Field(min_length=1, max_length=500, description="The standard sizes.")
    unit: Text = Field("1", description="The unit of the sizes.")


class FigureSpec(Spec):
    file: Text | None = Field(None, description="A PNG or SVG in the problem's folder.")
    template: Text | None = Field(None, description="One of the figures that ship with Splitmark.")
    parameters: dict[str, Text] = Field({}, alias="with", description="A formula for each parameter.")
    labels: dict[str, Text] = Field({}, description="The text of each label, such as '{{ L }}'.")
    caption: Text = Field("", description="Text below it.")
    show: Literal["paper", "key"] = Field("paper", description="`key` keeps it off the paper.")
    width: Annotated[float, Field(ge=10, le=170)] | None = Field(None, description="Printed width in mm.")


class ItemSpec(Spec):
    point: Text = Field(description="What earns the marks.")
    terms: Texts = Field([], description="Ideas that must all appear; `a | b` lists ways to say one.")


class PointSpec(Spec):
    point: Text = Field("", description="What earns the marks, or the heading of a list.")
    terms: Texts = Field([], description="Ideas that must all appear; `a | b` lists ways to say one.")
    marks: Positive | None = Field(None, description="An equal share of its part if left out.")
    part: Text = Field("", description="The part of the scheme that it belongs to, such as Fig.")
    any: Annotated[int, Field(ge=1)] | None = Field(
        None, description="How many items of the list are wanted."
    )
    of: list[Annotated[ItemSpec, _or_just("point", ItemSpec)]] = Field(
        [], max_length=MAX_ENTRIES, description="The items of the list."
    )


class ExampleSpec(Spec):
    given: dict[str, Text] = Field(description="Each given, as a number in its declared unit.")
    steps: dict[str, Text] = Field(description="The answers that you worked some other way.")


_Figure = Annotated[FigureSpec, _or_just("file", FigureSpec)]


class ProblemSpec(Spec):
    """A Splitmark problem."""

    format: Annotated[int, Field(ge=1)] = Field(1, description="The version of this file format.")
    title: Text = Field("", description="Its name in lists and reports.")
    kind: Kind | None = Field(None, description="Inferred from the other keys if left out.")
    outcome: Text = Field("", description="The course outcome that it tests, such as CO2.")
    level: Annotated[Level | None, BeforeValidator(_as_listed)] = Field(
        None, description="Its level in Bloom's taxonomy."
    )
    given: dict[str, GivenSpec] = Field({}, description="The values that are drawn for each student.")
    table: list[dict[str, Text]] = Field([], description="Givens that go together; one row is drawn.")
    let: dict[str, Annotated[LetSpec, _or_just("formula", LetSpec)]] = Field(
        {}, description="Helper values, with no box and no marks."
    )
    require: Texts = Field(
        [], max_length=MAX_ENTRIES, description="Conditions; a draw that fails one is redrawn."
    )
    series: dict[str, SeriesSpec] = Field({}, description="Standard sizes of the problem's own.")
    gravity: Positive | None = Field(None, description="The value of g in m/s**2; 9.81 if left out.")
    question: Text = Field(description="The text on the paper. {{ P }} prints a given with its unit.")
    figure: Annotated[list[_Figure], one_or_more(_Figure)] = Field(
        [], max_length=MAX_FIGURES, description="One figure or a list."
    )
    steps: dict[str, StepSpec] = Field({}, description="The working, in order.")
    tolerance: Text | None = Field(None, description="For every step; 1% if left out.")
    graphical: bool = Field(False, description="Usually solved by drawing: the tolerance is 3% and 3°.")
    options: list[Text] = Field([], description="The options of a multiple-choice problem.")
    shuffle: bool = Field(True, description="Whether each student gets the options in a different order.")
    answer: Text = Field("", description="The model answer, or the text of the right option.")
    explain: Text = Field("", description="Prose for the key, printed ahead of the working.")
    rubric: list[Annotated[PointSpec, _or_just("point", PointSpec)]] = Field(
        [], max_length=MAX_ENTRIES, description="The points that earn the marks."
    )
    marking: Literal["terms", "person"] | None = Field(
        None, description="Who decides a written answer's marks."
    )
    scheme: Text | None = Field(None, description="Such as Data 1 + Equ 3 + Ans 5.")
    examples: list[ExampleSpec] = Field(
        [], max_length=MAX_ENTRIES, description="Known answers, checked by lint."
    )
    waive: dict[str, Text] = Field({}, description="Lint warnings to waive, each with its reason.")
