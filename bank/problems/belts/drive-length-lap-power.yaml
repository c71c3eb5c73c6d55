title: Belt drive, length, lap and power
outcome: CO3
level: apply
given:
  layout: {label: layout, choice: [open, crossed]}
  d_large: {label: larger diameter, from: 400, to: 900, step: 50, unit: mm, symbol: d1, aliases: [D]}
  d_small: {label: smaller diameter, from: 0.3*d_large, to: 0.6*d_large, step: 25, unit: mm, symbol: d2}
  C: {label: centre distance, from: 1.8*(d_large + d_small), to: 3.5*(d_large + d_small), step: 100, unit: mm,
      aliases: [x]}
  N: {label: speed of the larger pulley, from: 120, to: 400, step: 20, unit: rpm, aliases: [N1]}
  T1: {label: greatest tension, from: 800, to: 2500, step: 100, unit: N, aliases: [T_max]}
  mu: {label: coefficient of friction, values: [0.22, 0.25, 0.28, 0.3, 0.32, 0.35], aliases: [u]}
require: [4 m/s <= v <= 12 m/s, alpha >= 3 deg]
question: >
  {% if layout == 'open' %}An open{% else %}A crossed{% endif %} flat belt connects pulleys of diameters {{ d_large }}
  and {{ d_small }} on parallel shafts {{ C }} apart. The larger pulley runs at {{ N }}. The coefficient of friction is
  {{ mu }} on both pulleys, and the tension may not exceed {{ T1 }}. Ignoring centrifugal tension and the thickness of
  the belt, find (a) its length to the nearest millimetre, by the usual approximate formula, (b) the angle of lap on the
  smaller pulley and (c) the greatest power that it can transmit without slipping.
figure:
  template: belt-drive
  with: {diameter1: d_large, diameter2: d_small, crossed: layout == 'crossed'}
  labels: {diameter1: '{{ d_large }}', diameter2: '{{ d_small }}', centres: '{{ C }}'}
steps:
  L:
    label: Length of the belt
    formula: >
      pi/2*(d_large + d_small) + 2*C + (d_large + d_small if layout == 'crossed' else d_large - d_small)**2/(4*C)
    unit: mm
    ask: true
    tolerance: 0.1%
    mistakes:
      - formula: >
          pi/2*(d_large + d_small) + 2*C + (d_large - d_small if layout == 'crossed' else d_large + d_small)**2/(4*C)
        say: The last term takes the difference of the diameters for an open belt, and their sum for a crossed one.
  alpha:
    label: Slope of the straight runs
    formula: asin((d_large + d_small if layout == 'crossed' else d_large - d_small)/(2*C))
    unit: deg
    hint: Draw a line through the centre of the smaller pulley, parallel to a straight run of the belt.
    mistakes:
      - formula: asin((d_large - d_small if layout == 'crossed' else d_large + d_small)/(2*C))
        say: An open belt takes the difference of the diameters, and a crossed belt their sum.
  lap:
    label: Angle of lap on the smaller pulley
    symbol: theta_deg
    formula: 180 deg + 2*alpha if layout == 'crossed' else 180 deg - 2*alpha
    unit: deg
    ask: true
    explain: >
      {% if layout == 'crossed' %}A crossed belt has the same lap on both pulleys.{% else %}The smaller pulley has the
      smaller lap, so the belt slips there first.{% endif %}
    mistakes:
      - formula: 180 deg - 2*alpha if layout == 'crossed' else 180 deg + 2*alpha
        say: On the smaller pulley the lap is 180° − 2α for an open belt, and 180° + 2α for a crossed one.
  theta: {label: Angle of lap in radians, formula: lap, unit: rad}
  ratio:
    label: Ratio of tensions
    symbol: k
    formula: exp(mu*theta)
    explain: On the point of slipping, $k = T_1/T_2 = e^{\mu\theta}$.
    mistakes: [{formula: exp(mu*theta*180/pi), say: You left the angle of lap in degrees; it must be in radians.}]
  T2: {label: Slack-side tension, formula: T1/ratio, unit: N}
  v:
    label: Belt speed
    formula: pi*d_large*N/60
    unit: m/s
    hint: Use the diameter and the speed of the same pulley.
    mistakes: [{formula: pi*d_small*N/60, say: You paired the smaller pulley's diameter with the larger one's speed.}]
  P: {label: Power transmitted, formula: (T1 - T2)*v, unit: kW, ask: true}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {layout: crossed, d_large: 450, d_small: 200, C: 1950, N: 200, T1: 1000, mu: 0.25}
    steps: {L: 4975.18, alpha: 9.59407, lap: 199.188, theta: 3.47649, ratio: 2.38482, T2: 419.319, v: 4.71239,
            P: 2.73639}
  - given: {layout: open, d_large: 750, d_small: 300, C: 2400, N: 240, T1: 1500, mu: 0.3}
    steps: {L: 6470.43, alpha: 5.37938, lap: 169.241, theta: 2.95382, ratio: 2.42576, T2: 618.363, v: 9.42478,
            P: 8.30923}
