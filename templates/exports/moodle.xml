<?xml version="1.0" encoding="UTF-8"?>
{% macro field(tag, text, fraction=none) %}
    <{{ tag }}{% if fraction is not none %} fraction="{{ fraction }}"{% endif %} format="html">
      <text>{{ text.html }}</text>
  {% for name, content in text.files.items() %}
      <file name="{{ name }}" path="/" encoding="base64">{{ content }}</file>
  {% endfor %}
    </{{ tag }}>
{%- endmacro %}
{# Moodle strips whatever looks like a tag from a name. #}
{% macro name(text) %}{{ text | replace("<", "&lt;") | replace(">", "&gt;") }}{% endmacro %}
<quiz>
{% for problem, questions in categories.items() %}
  <question type="category">
    <category><text>$course$/top/Splitmark/{{ name(problem.id) }}</text></category>
    <info format="html"><text>{{ problem.title | escape | forceescape }}</text></info>
  </question>
  {% for question in questions %}
  <question type="{{ {'numeric': 'cloze', 'written': 'essay', 'choice': 'multichoice'}[problem.kind] }}">
    <name><text>{{ name(problem.title) }} ({{ loop.index }})</text></name>
{{ field("questiontext", question.text) }}
{{ field("generalfeedback", question.feedback) }}
    <defaultgrade>{{ question.marks | marks }}</defaultgrade>
    <penalty>{{ 0 if question.for_graders else 0.3333333 }}</penalty>
    <hidden>0</hidden>
    {% if question.for_graders %}
    <responseformat>editor</responseformat>
    <responserequired>0</responserequired>
    <responsefieldlines>15</responsefieldlines>
    <attachments>1</attachments>
    <attachmentsrequired>0</attachmentsrequired>
{{ field("graderinfo", question.for_graders) }}
    <responsetemplate format="html"><text></text></responsetemplate>
    {% elif question.options %}
    <single>true</single>
    <shuffleanswers>{{ "true" if problem.shuffle else "false" }}</shuffleanswers>
    <answernumbering>ABCD</answernumbering>
      {% for option in question.options %}
{{ field("answer", option, 100 if loop.index0 == question.variant.right_option else 0) }}
      {% endfor %}
    {% elif question.hint.html %}
{{ field("hint", question.hint) }}
    {% endif %}
  </question>
  {% endfor %}
{% endfor %}
</quiz>
