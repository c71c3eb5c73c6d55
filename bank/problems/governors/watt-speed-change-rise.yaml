title: Watt governor, change of speed for a rise of the balls
outcome: CO4
level: apply
given:
  form: {label: form of the arms, choice: [pivoted on axis, open arm, crossed arm]}
  L: {label: length of each arm, aliases: [l], from: 250, to: 500, step: 10, unit: mm}
  d:
    label: distance of each hinge from the axis
    from: 0 mm if form == 'pivoted on axis' else 25 mm
    to: 0 mm if form == 'pivoted on axis' else L/8
    step: 5
    unit: mm
  theta1: {label: first angle of the arms, aliases: [alpha1], values: [30, 32, 35, 36, 38, 40, 42, 45], unit: deg}
  rise: {label: rise of the balls, symbol: y, aliases: [x], from: 0.07*L, to: 0.15*L, step: 5, unit: mm}
let:
  offset: -d if form == 'crossed arm' else d
  # Textbook symbols that students use in their equations.
  r1: offset + L*sin(theta1)
  r2: offset + L*sin(theta2)
require:
  - form != 'crossed arm' or L*sin(theta1)**3 > 1.3*d
  - speed_change >= 4 percent
question: >
  The upper arms of a Watt governor are {{ L }} long, from hinge to ball centre.
  {% if form == 'pivoted on axis' %}They are pivoted on the axis of the spindle.
  {% elif form == 'open arm' %}They are open: each is hinged {{ d }} from the axis, on the same side as its ball.
  {% else %}They are crossed: each is hinged {{ d }} from the axis, on the side away from its ball.{% endif %}
  At first the arms make {{ theta1 }} with the vertical. Ignoring friction and the mass of the arms and sleeve, find
  the speed in this position, and the percentage by which it must increase to raise the balls {{ rise }} vertically.
figure:
  - template: watt-governor
    with: {arm: L, angle: theta1, offset: offset}
    labels: {arm: '{{ L }}', angle: '{{ theta1 }}', offset: '{% if d > 0 %}{{ d }}{% endif %}'}
  - template: governor-positions
    with: {upper: L, upper_offset: offset, radius1: offset + L*sin(theta1), radius2: offset + L*sin(theta2)}
    labels: {position1: First position, position2: Second position}
    show: key
steps:
  h1:
    label: First height
    formula: >
      L*cos(theta1) + d/tan(theta1) if form == 'open arm' else
      L*cos(theta1) - d/tan(theta1) if form == 'crossed arm' else L*cos(theta1)
    unit: mm
    explain: The height runs from the plane of the balls to where the line of the arm meets the axis.
    hint: Find where the arm, produced if need be, meets the axis. The height is measured from there.
    mistakes:
      - {formula: L*cos(theta1), say: 'You measured the height from the hinge, which is not on the axis.'}
      - formula: L*cos(theta1) + 2*offset/tan(theta1)
        say: You used the distance between the two hinges in place of the distance of one from the axis.
      - {formula: L*cos(theta1) + d/tan(theta1), say: 'A crossed arm meets the axis below its hinge, so subtract.'}
  N1: {label: First speed, formula: 60/(2*pi)*sqrt(g/h1), unit: rpm, ask: true, explain: 'From $h = g/\omega^2$.'}
  theta2:
    label: Angle of the arms after the rise
    aliases: [alpha2]
    formula: acos((L*cos(theta1) - rise)/L)
    unit: deg
    explain: The depth of a ball below its hinge falls by $y$.
    hint: How far below its hinge is a ball before the rise, and how far after it?
  h2:
    label: Second height
    formula: >
      L*cos(theta2) + d/tan(theta2) if form == 'open arm' else
      L*cos(theta2) - d/tan(theta2) if form == 'crossed arm' else L*cos(theta2)
    unit: mm
    mistakes:
      - {formula: L*cos(theta2), say: 'You measured the height from the hinge, which is not on the axis.'}
      - formula: L*cos(theta2) + 2*offset/tan(theta2)
        say: You used the distance between the two hinges in place of the distance of one from the axis.
      - {formula: L*cos(theta2) + d/tan(theta2), say: 'A crossed arm meets the axis below its hinge, so subtract.'}
      - {formula: h1 - rise, say: The height falls by the rise of the balls only if the hinges are on the axis.}
  N2: {label: Second speed, formula: 60/(2*pi)*sqrt(g/h2), unit: rpm}
  speed_change:
    label: Increase of speed
    symbol: c
    aliases: [change]
    formula: (N2 - N1)/N1
    unit: percent
    ask: true
    mistakes: [{formula: (N2 - N1)/N2, say: You divided by the second speed in place of the first.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {form: crossed arm, L: 500, d: 40, theta1: 35, rise: 40}
    steps: {h1: 352.45, N1: 50.3799, theta2: 42.3408, h2: 325.679, N2: 52.4096, speed_change: 4.02882}
  - given: {form: open arm, L: 360, d: 45, theta1: 32, rise: 30}
    steps: {h1: 377.312, N1: 48.6917, theta2: 40.1184, h2: 328.702, N2: 52.1681, speed_change: 7.13947}
  - given: {form: pivoted on axis, L: 400, d: 0, theta1: 35, rise: 30}
    steps: {h1: 327.661, N1: 52.2509, theta2: 41.9137, h2: 297.661, N2: 54.8208, speed_change: 4.91834}
