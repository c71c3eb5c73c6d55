"""Problems with fixed numbers, whose answers are worked by hand in the tests."""

# T = 60 × 560000 / (2π × 300) = 17825.35 N·m, and d = ∛(16T / πτ) = 114.803 mm.
SHAFT = """
title: Shaft
given:
  P: {label: power, value: 560, unit: kW}
  N: {label: speed, value: 300, unit: rpm}
  tau: {label: stress, value: 60, unit: MPa}
question: It carries {{ P }} at {{ N }} and {{ tau }}, where $\\tau = \\frac{16T}{\\pi d^3}$. Size it.
steps:
  T:
    label: Torque
    formula: 60*P/(2*pi*N)
    unit: N*m
    hint: Power is torque times speed.
    mistakes:
      - {formula: P/(2*pi*N), say: The speed is per minute.}
      - {formula: 1.015*60*P/(2*pi*N), say: Just outside.}
      - {formula: 1.005*60*P/(2*pi*N), say: Inside the range.}
      - {formula: P/(N - N), say: No value.}
  d_calc: {label: Least diameter, formula: cbrt(16*T/(pi*tau)), unit: mm, ask: true}
  d: {label: Standard diameter, formula: "next_size(d_calc, shaft)", unit: mm, ask: true}
scheme: Ans 5
"""

DIRECTION = """
title: Direction
given: {a: {label: angle, value: 179.6, unit: deg}}
question: Which way is opposite to {{ a }}?
steps:
  b: {label: opposite direction, formula: a + 180 deg, unit: deg, wraps: 360}
"""

# The answer, 100.6, lies within 1% of the given 100.
CLOSE = """
title: Close
given: {a: {label: length, value: 100, unit: mm}}
question: Stretch {{ a }} by 0.6%.
steps:
  b: {label: new length, formula: 1.006*a, unit: mm}
"""

ODD_TEXT = r"""<b>&amp; {1:NM:=3} {#1} ~ a\} / " ' # ]]> @@PLUGINFILE@@ end\ &"""
_ODD = ODD_TEXT.replace("'", "''")
ODD = rf"""
title: 'A <i>title</i> & "more"'
given: {{a: {{label: length, value: 2, unit: m}}}}
question: |
  Take {{{{ a }}}}. <script>x()</script> {{1:NM:=3}} {{#1}} ]]> @@PLUGINFILE@@ \\(x\\)
  $\frac{{a}}{{2}} < \text{{1:SA:=x}}$
steps:
  b:
    label: '{{2:NM:=4}} <gap b>'
    formula: 2*a
    unit: m
    mistakes: [{{formula: 3*a, say: '{_ODD}'}}]
  c:
    label: verdict
    ask: true
    choice: ['=x', long, '{_ODD}']
    formula: "'long' if b > 1 m else '=x'"
    mistakes: [{{formula: "'=x'", say: Look again.}}]
"""

CHOICE = """
title: Height
question: The height of a Watt governor is inversely proportional to
options: [its speed, '$\\frac{N^2}{1}$', its mass]
answer: $\\frac{N^2}{1}$
explain: Because of the balance of moments.
scheme: Ans 2
"""

WRITTEN = """
title: Governor
question: Sketch a Porter governor, and give any two of its merits.
answer: It has a heavy load on its sleeve.
figure: [shown.svg, {file: secret.svg, show: key}]
rubric:
  - {point: Sketch with the load marked, part: Fig}
  - {point: Merits, part: Exp, any: 2, of: [faster, stronger, more sensitive]}
scheme: Fig 4 + Exp 2
"""

FEW = """
title: Few
given:
  a: {label: length, values: [1, 2, 3], unit: m}
  unseen: {label: never shown, from: 1, to: 100, step: 1}
question: Double {{ a }}.
steps:
  b: {label: twice, formula: 2*a, unit: m}
"""


def square(colour):
    shape = f'<path d="M0 0H9V9H0Z" fill="{colour}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{shape}</svg>'


def small(value, unit):
    return f"""
title: Small
given: {{a: {{label: amount, value: {value}, unit: "{unit}"}}}}
question: Take a third of {{{{ a }}}}.
steps:
  b: {{label: third, formula: a/3, unit: "{unit}"}}
"""
