<?xml version="1.0" encoding="UTF-8"?>
{% macro material(html) %}<material><mattext texttype="text/html">{{ html }}</mattext></material>{% endmacro %}
{% macro meta(label, entry) %}<qtimetadatafield><fieldlabel>{{ label }}</fieldlabel><fieldentry>{{ entry }}</fieldentry></qtimetadatafield>{% endmacro %}
{% macro feedback_link(name) %}<respcondition continue="Yes"><conditionvar><other/></conditionvar><displayfeedback feedbacktype="Response" linkrefid="{{ name }}"/></respcondition>{% endmacro %}
{% macro full_marks() %}<respcondition continue="No"><conditionvar>{{ caller() }}</conditionvar><setvar action="Set" varname="SCORE">100</setvar></respcondition>{% endmacro %}
<questestinterop xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2">
<assessment ident="{{ ident }}" title="{{ title }}">
<qtimetadata>{{ meta("cc_maxattempts", 1) }}</qtimetadata>
<section ident="root_section">
{% for group in groups %}
{% set group_ident = ident ~ "_g" ~ loop.index %}
<section ident="{{ group_ident }}" title="{{ group.title }}">
  <selection_ordering>
    <selection>
      <selection_number>{{ group.picks }}</selection_number>
      <selection_extension><points_per_item>{{ group.marks | marks }}</points_per_item></selection_extension>
    </selection>
  </selection_ordering>
  {% for item in group.items %}
  <item ident="{{ group_ident }}_q{{ loop.index }}" title="{{ item.title }}">
    <itemmetadata>
      <qtimetadata>
        {{ meta("question_type", item.question_type) }}
        {{ meta("points_possible", group.marks | marks) }}
      </qtimetadata>
    </itemmetadata>
    <presentation>
      {{ material(item.text) }}
    {% if item.options %}
      <response_lid ident="response1" rcardinality="Single">
        <render_choice>
      {% for option in item.options %}
          <response_label ident="{{ 1000 + loop.index0 }}">{{ material(option) }}</response_label>
      {% endfor %}
        </render_choice>
      </response_lid>
    {% else %}
      <response_str ident="response1" rcardinality="Single">
      {% if item.ranges %}
        <render_fib fibtype="Decimal"><response_label ident="answer1"/></render_fib>
      {% else %}
        <render_fib><response_label ident="answer1" rshuffle="No"/></render_fib>
      {% endif %}
      </response_str>
    {% endif %}
    </presentation>
    <resprocessing>
      <outcomes><decvar maxvalue="100" minvalue="0" varname="SCORE" vartype="Decimal"/></outcomes>
      {{ feedback_link("general_fb") }}
    {# Canvas takes every numeric range for a right answer, whatever its score, so a mistake never has one. #}
    {% for value, low, high in item.ranges %}
      {% call full_marks() %}<or><varequal respident="response1">{{ value }}</varequal><and><vargte respident="response1">{{ low }}</vargte><varlte respident="response1">{{ high }}</varlte></and></or>{% endcall +%}
    {% endfor %}
    {% if item.options %}
      {% call full_marks() %}<varequal respident="response1">{{ 1000 + item.right_option }}</varequal>{% endcall +%}
    {% elif not item.ranges %}
      <respcondition continue="No"><conditionvar><other/></conditionvar></respcondition>
    {% endif %}
    {% if item.slips %}
      {{ feedback_link("general_incorrect_fb") }}
    {% endif %}
    </resprocessing>
    <itemfeedback ident="general_fb"><flow_mat>{{ material(item.feedback) }}</flow_mat></itemfeedback>
    {% if item.slips %}
    <itemfeedback ident="general_incorrect_fb"><flow_mat>{{ material(item.slips) }}</flow_mat></itemfeedback>
    {% endif %}
  </item>
  {% endfor %}
</section>
{% endfor %}
</section>
</assessment>
</questestinterop>
