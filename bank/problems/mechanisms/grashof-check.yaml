title: Classifying a four-bar chain by Grashof's law
outcome: CO1
level: analyse
given:
  s: {label: link AB, symbol: AB, from: 30, to: 80, step: 5, unit: mm}
  p: {label: link BC, symbol: BC, from: 90, to: l - 10 mm, step: 10, unit: mm}
  l: {label: link CD, symbol: CD, from: 150, to: 240, step: 10, unit: mm}
  q: {label: link DA, symbol: DA, aliases: [AD], from: 110, to: l - 10 mm, step: 10, unit: mm}
  fixed: {label: fixed link, choice: [AB, AB, BC, CD, DA]}
require: [abs(extremes - others) >= 15 mm, s + p + q >= 1.3*l]
question: >
  The links of a four-bar chain ABCD measure AB = {{ s }}, BC = {{ p }}, CD = {{ l }} and DA = {{ q }}.
  Link {{ fixed }} is fixed. Work out the two sums that Grashof's law compares, and so decide whether the mechanism
  is a double crank, a crank and rocker or a double rocker.
steps:
  extremes: {label: Sum that includes link AB, symbol: S_1, formula: s + l, unit: mm, ask: true, share: 1,
             explain: The law compares the sum of the shortest and longest links with the sum of the other two.}
  others: {label: Sum of the other two links, symbol: S_2, formula: p + q, unit: mm, ask: true, share: 1}
  mechanism:
    label: Kind of mechanism
    choice: [double crank, crank and rocker, double rocker]
    formula: >-
      'double rocker' if extremes > others or fixed == 'CD'
      else 'double crank' if fixed == 'AB' else 'crank and rocker'
    ask: true
    explain: >
      {% if extremes > others %}Since $S_1 > S_2$, no link can make a full turn, whichever is fixed.{% else %}Since
      $S_1 < S_2$, the shortest link AB can turn fully relative to the others.
      {% if fixed == 'AB' %}It is fixed, so both its neighbours revolve.{% elif fixed == 'CD' %}It is the coupler
      here, so both links on the frame only rock.{% else %}It is pinned to the frame, so it is the
      crank.{% endif %}{% endif %}
    hint: If the law is met, ask where the shortest link lies in relation to the fixed one.
scheme: Equ 1 + Ans 4
examples:
  - given: {s: 40, l: 150, p: 120, q: 110, fixed: DA}
    steps: {extremes: 190, others: 230, mechanism: crank and rocker}
  - {given: {s: 40, l: 150, p: 120, q: 110, fixed: AB}, steps: {mechanism: double crank}}
  - {given: {s: 40, l: 150, p: 120, q: 110, fixed: CD}, steps: {mechanism: double rocker}}
  - {given: {s: 80, l: 200, p: 120, q: 110, fixed: AB}, steps: {extremes: 280, others: 230, mechanism: double rocker}}
