title: Driven speed with slip
outcome: CO3
level: apply
tolerance: 0.3%
given:
  d1: {label: diameter of the driver, from: 200, to: 900, step: 50, unit: mm}
  d2: {label: diameter of the driven pulley, from: 150, to: 750, step: 50, unit: mm}
  t: {label: belt thickness, values: [0, 5, 6, 8], unit: mm}
  N1: {label: speed of the driver, values: [120, 150, 180, 200, 240, 300, 360, 480, 600, 720, 960], unit: rpm}
  s1: {label: slip at the driver, from: 1, to: 3, step: 0.5, unit: percent}
  s2: {label: slip at the driven pulley, from: 1, to: 3, step: 0.5, unit: percent}
require:
  - 0.3 <= d1/d2 <= 0.7 or 1.4 <= d1/d2 <= 4
  - 3 metre/second <= pi*d1*N1/60 <= 25 metre/second
  - t == 0 or abs(t/d1 - t/d2) > 0.006
question: >
  A pulley of diameter {{ d1 }}, running at {{ N1 }}, drives one of diameter {{ d2 }} by a flat belt{% if t == 0 %} of
  negligible thickness{% else %} {{ t }} thick{% endif %}. The slip is {{ s1 }} at the driver and {{ s2 }} at the driven
  pulley; take the total slip as their sum. {% if t != 0 %}Allowing for the thickness of the belt, find{% else %}Find{%
  endif %} the driven speed and the velocity ratio (driven speed over driver speed), each to four significant figures.
figure:
  template: belt-drive
  with: {diameter1: d1, diameter2: d2}
  labels: {diameter1: '{{ d1 }}', diameter2: '{{ d2 }}', name1: Driver, name2: Driven}
steps:
  N2_ideal:
    label: Driven speed with no slip
    symbol: N_0
    aliases: [N2]
    formula: N1*(d1 + t)/(d2 + t) if t > 0 else N1*d1/d2
    unit: rpm
    hint: With no slip, the middle of the belt moves at the same speed round both pulleys.
    mistakes:
      - {formula: N1*(d2 + t)/(d1 + t), say: You inverted the ratio of diameters; the smaller pulley turns faster.}
      - {formula: N1*d1/d2, say: You left out the thickness of the belt.}
  s:
    label: Total slip
    formula: s1 + s2
    unit: percent
    mistakes:
      - {formula: s1, say: You counted the slip at only one pulley.}
      - {formula: s2, say: You counted the slip at only one pulley.}
  N2:
    label: Driven speed
    formula: N2_ideal*(1 - s)
    unit: rpm
    ask: true
    mistakes: [{formula: N2_ideal*(1 + s), say: You let slip raise the speed; it always lowers it.}]
  velocity_ratio:
    label: Velocity ratio
    symbol: VR
    aliases: [i, V.R, N2/N1]
    formula: N2/N1
    ask: true
    mistakes: [{formula: N1/N2, say: You inverted the ratio; the question takes driven speed over driver speed.}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {d1: 500, d2: 200, t: 6, N1: 240, s1: 1.5, s2: 2}
    steps: {N2_ideal: 589.515, s: 3.5, N2: 568.882, velocity_ratio: 2.37034}
