title: Watt governor, change of speed between two angles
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
  theta1: {label: first angle of the arms, aliases: [alpha1], values: [30, 32, 35, 36, 38, 40, 42, 45, 50], unit: deg}
  theta2: {label: second angle of the arms, aliases: [alpha2], values: [30, 32, 35, 36, 38, 40, 42, 45, 50], unit: deg}
let:
  offset: -d if form == 'crossed arm' else d
  # Textbook symbols that students use in their equations.
  r1: offset + L*sin(theta1)
  r2: offset + L*sin(theta2)
require:
  - 5 deg <= abs(theta2 - theta1) <= 15 deg
  - form != 'crossed arm' or L*sin(min(theta1, theta2))**3 > 1.3*d
  - abs(speed_change) >= 4 percent
question: >
  The upper arms of a Watt governor are {{ L }} long, from hinge to ball centre.
  {% if form == 'pivoted on axis' %}They are pivoted on the axis of the spindle.
  {% elif form == 'open arm' %}They are open: each is hinged {{ d }} from the axis, on the same side as its ball.
  {% else %}They are crossed: each is hinged {{ d }} from the axis, on the side away from its ball.{% endif %}
  The angle of the arms to the vertical changes from {{ theta1 }} to {{ theta2 }}. Ignoring friction and the mass of
  the arms and sleeve, find the percentage by which the speed changes from its first value. Give a rise as positive and
  a fall as negative.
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
  N1: {label: First speed, formula: 60/(2*pi)*sqrt(g/h1), unit: rpm, explain: 'From $h = g/\omega^2$.'}
  N2: {label: Second speed, formula: 60/(2*pi)*sqrt(g/h2), unit: rpm}
  speed_change:
    label: Change of speed
    symbol: c
    aliases: [change]
    formula: (N2 - N1)/N1
    unit: percent
    ask: true
    mistakes:
      - {formula: h1/h2 - 1, say: The ratio of the speeds is the square root of the inverse ratio of the heights.}
      - {formula: (N2 - N1)/N2, say: You divided by the second speed in place of the first.}
      - {formula: (N1 - N2)/N1, say: 'The sign is reversed: a rise is positive and a fall negative.'}
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {form: open arm, L: 400, d: 25, theta1: 35, theta2: 30}
    steps: {h1: 363.365, h2: 389.711, N1: 49.6175, N2: 47.9109, speed_change: -3.43946}
