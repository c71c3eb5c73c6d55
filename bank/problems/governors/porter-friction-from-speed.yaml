title: Porter governor, friction found from the speed of lifting
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 1.5, to: 5, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 5*m, to: 10*m, step: 1, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 180, to: 300, step: 10, unit: mm}
  d: {label: distance of each hinge from the axis, from: 25, to: L/5, step: 5, unit: mm}
  theta1: {label: first angle of the arms, aliases: [alpha1], values: [28, 30, 32, 35], unit: deg}
  N1:
    label: speed at which the sleeve starts to rise
    from: 60/(2*pi)*sqrt((m + 1.08*M)/m*g/h1)
    to: 60/(2*pi)*sqrt((m + 1.145*M)/m*g/h1)
    step: 5
    unit: rpm
  theta2: {label: second angle of the arms, aliases: [alpha2], values: [42, 45, 48, 50], unit: deg}
require: [N_down >= 1.02*N1]
question: >
  All four arms of a Porter governor are {{ L }} long and are hinged
  {% if d == 0 %}on{% else %}{{ d }} from{% endif %} the axis, as shown. Each ball has a mass of {{ m }}, and the
  loaded sleeve a mass of {{ M }}. With the arms at {{ theta1 }} to the vertical, the sleeve is just about to rise
  at {{ N1 }}. The friction at the sleeve does not vary. Between what two speeds will the arms remain at {{ theta2 }} to
  the vertical? Ignore the mass of the arms, take $g$ as 9.81 m/s², and keep at least four figures in your working.
figure:
  - template: porter-governor
    with: {upper: L, lower: L, upper_offset: d, lower_offset: d, radius: d + L*sin(theta1)}
    labels:
      upper: '{{ L }}'
      lower: '{{ L }}'
      upper_offset: '{% if d > 0 %}{{ d }}{% endif %}'
      lower_offset: '{% if d > 0 %}{{ d }}{% endif %}'
      ball: '{{ m }}'
      load: '{{ M }}'
  - template: governor-positions
    with: {upper: L, lower: L, upper_offset: d, lower_offset: d, radius1: r1, radius2: r2}
    labels: {position1: First position, position2: Second position}
    show: key
steps:
  r1: {label: Radius in the first position, formula: d + L*sin(theta1), unit: mm}
  h1:
    label: Height in the first position
    formula: r1/tan(theta1)
    unit: mm
    hint: The height runs up to where the upper arm, produced, meets the axis.
    mistakes: [{formula: L*cos(theta1), say: You measured the height from the hinge. Produce the arm to meet the axis.}]
  f:
    label: Friction at the sleeve
    aliases: [F]
    formula: m*(2*pi*N1/60)**2*h1 - (m + M)*g
    unit: N
    tolerance: 3%
    explain: The arms slope equally and the sleeve is about to rise, so $m \omega^2 h = mg + Mg + f$.
    hint: Write the speed equation for a sleeve about to rise. Friction is its only unknown.
    mistakes:
      - {formula: (m + M)*g - m*(2*pi*N1/60)**2*h1, say: 'Friction acts downwards on a rising sleeve, with its weight.'}
  r2:
    label: Radius in the second position
    formula: d + L*sin(theta2)
    unit: mm
    mistakes: [{formula: L*sin(theta2), say: Add the offset of the hinge to get the radius.}]
  h2: {label: Height in the second position, formula: r2/tan(theta2), unit: mm}
  N_up:
    label: Highest speed, with the sleeve about to rise
    aliases: [N_max, N2]
    formula: 60/(2*pi)*sqrt((m*g + M*g + f)/(m*h2))
    unit: rpm
    ask: true
  N_down:
    label: Lowest speed, with the sleeve about to fall
    aliases: [N_min, N3]
    formula: 60/(2*pi)*sqrt((m*g + M*g - f)/(m*h2))
    unit: rpm
    ask: true
    mistakes: [{formula: 60/(2*pi)*sqrt((m + M)/m*g/h2), say: Friction also holds up a sleeve that is about to fall.}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 1.5, M: 25, L: 200, d: 40, theta1: 30, N1: 260, theta2: 45}
    steps: {r1: 140.0, h1: 242.487, f: 9.67471, r2: 181.421, h2: 181.421, N_up: 300.589, N_down: 289.603}
