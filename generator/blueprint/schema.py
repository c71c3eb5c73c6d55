"""The keys of a blueprint file. Their descriptions become an editor's completions."""

from typing import Annotated, Literal

from pydantic import Field

from bank.schema import Kind, Level, Spec, Text, Texts, one_or_more

MAX_QUESTIONS = 500

Numbering = Literal["1", "a", "A", "i", "I"]
Marks = Annotated[float, Field(ge=0.5, le=10_000)]
Count = Annotated[int, Field(ge=1, le=MAX_QUESTIONS)]


class GroupKeys(Spec):
    questions: list["NodeSpec"] = Field([], description="Its questions and groups, in order.")
    answer: Count | None = Field(None, description="How many of its questions count; all if left out.")
    numbering: Numbering | None = Field(None, description="The first numeral of its questions.")
    marks: Marks | None = Field(None, description="A question's marks; or a total, which is checked.")


class NodeSpec(GroupKeys):
    heading: Text = Field("", description="A heading above it, such as PART A.")
    text: Text = Field("", description="A group's instruction, in place of 'Answer any two of ...'.")
    numbered: bool = Field(True, description="If false, a group's questions carry on the numbers around it.")
    problem: Text | None = Field(None, description="A problem's id.")
    pick: Count | None = Field(None, description="How many problems to pick from the bank.")
    topic: Texts = Field([], description="Picks only from these topics.")
    among: Texts = Field([], description="Picks only from these ids.")
    kind: Annotated[list[Kind], one_or_more(Kind)] = Field([], description="Picks only these kinds.")
    level: Annotated[list[Level], one_or_more(Level)] = Field([], description="Picks only these levels.")
    outcome: Texts = Field([], description="Picks only these course outcomes.")
    vary: bool = Field(False, description="Picks for each student, not once for the class.")


class BlueprintSpec(GroupKeys):
    format: Literal["1"] | None = Field(None, description="The version of this file's format.")
    title: Text = Field(description="The exam's name, at the head of each paper.")
    institution: Text = Field("", description="The board or college.")
    course: Text = Field("", description="The course code.")
    date: Text = Field("", description="The date or sitting, as it should be printed.")
    duration: Text = Field("", description="The time allowed, such as 3 hours.")
    instructions: Texts = Field([], description="Lines for the head of the paper.")
    demand_working: bool = Field(False, description="If true, a step that is only implied earns nothing.")
