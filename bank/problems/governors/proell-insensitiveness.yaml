title: Proell governor, coefficient of insensitiveness
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 3, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 7*m, to: 12*m, step: 5, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 180, to: 280, step: 10, unit: mm}
  d: {label: distance of each hinge from the axis, from: 25, to: L/5, step: 5, unit: mm}
  extension: {label: length of each extension, symbol: e, aliases: [BF], from: 0.36*L, to: 0.48*L, step: 5, unit: mm}
  theta: {label: angle of the arms, aliases: [alpha], values: [35, 36, 38, 40, 42, 45], unit: deg}
  r_ball: {label: radius of the balls, symbol: r_b, from: r + 0.29*extension, to: r + 0.39*extension, step: 5, unit: mm}
  f: {label: friction at the sleeve, aliases: [F], from: 0.06*M*g, to: 0.11*M*g, step: 5, unit: N}
let:
  x_ball: {label: lever arm of the ball's weight about I, symbol: x_b, formula: b + r - r_ball, unit: mm}
require: [dead_band >= 10 rpm]
question: |
  All four arms of a Proell governor are {{ L }} long and are hinged {% if d == 0 %}on{% else %}{{ d }} from{% endif %}
  the axis. Each ball, of mass {{ m }}, is carried on a rigid extension of a lower arm, {{ extension }} long from the
  elbow to the ball centre. The loaded sleeve has a mass of {{ M }}. When the arms make {{ theta }} with the vertical,
  the extensions lean outwards as shown, and the balls revolve at a radius of {{ r_ball }}. Ignoring the mass of the
  arms, find for this position:

  1. the equilibrium speed without friction;
  2. the band of speed within which the sleeve does not move, if the friction at the sleeve is {{ f }};
  3. the coefficient of insensitiveness, which is that band as a percentage of the speed without friction.
figure:
  - template: proell-governor
    with:
      {arm: L, extension: extension, upper_offset: d, lower_offset: d, radius: r, lean: asin((r_ball - r)/extension)}
    labels:
      lower: '{{ L }}'
      extension: '{{ extension }}'
      elbow: Elbow
      upper_offset: '{% if d > 0 %}{{ d }}{% endif %}'
      lower_offset: '{% if d > 0 %}{{ d }}{% endif %}'
      ball: '{{ m }}'
      load: '{{ M }}'
  - template: governor-link-moments
    with: {lean: asin((r_ball - r)/extension), upper_offset: d}
    caption: Not to scale
    show: key
steps:
  b: {label: Horizontal span of an arm, formula: L*sin(theta), unit: mm}
  a: {label: Vertical span of an arm, aliases: [FM], formula: L*cos(theta), unit: mm}
  r: {label: Radius of the elbows, formula: d + b, unit: mm}
  z:
    label: Height of the ball above the sleeve pin
    aliases: [BM]
    formula: a + sqrt(extension**2 - (r_ball - r)**2)
    unit: mm
    hint: The ball lies further out than the elbow, so the extension is the hypotenuse of a small triangle.
    mistakes: [{formula: a + extension, say: 'The extension leans, so add only its vertical part.'}]
  N0:
    label: Speed without friction
    symbol: N
    formula: 60/(2*pi)*sqrt((m*g*x_ball + M*g*b)/(m*r_ball*z))
    unit: rpm
    ask: true
    explain: >
      The arms slope equally, so $c = b$ and I lies $2b$ from the sleeve pin. Moments about I give
      $m r_b \omega^2 z = m g x_b + \frac{1}{2} M g \times 2b$.
    hint: Take moments about the point where the upper arm, produced, meets the horizontal through the sleeve pin.
    mistakes:
      - formula: 60/(2*pi)*sqrt((m*g*x_ball + M*g*b)/(m*r*z))
        say: The centrifugal force depends on the radius of the ball, not of the elbow.
  N_up:
    label: Speed at which the sleeve starts to rise
    aliases: [N_max, N1, N2]
    formula: 60/(2*pi)*sqrt((m*g*x_ball + (M*g + f)*b)/(m*r_ball*z))
    unit: rpm
    explain: Friction adds to the weight of a rising sleeve, and takes from that of a falling one.
    mistakes:
      - formula: 60/(2*pi)*sqrt((m*g*x_ball + (M*g + 2*f)*b)/(m*r_ball*z))
        say: Each link carries half the friction, as it does half the weight of the sleeve.
  N_down:
    label: Speed at which the sleeve starts to fall
    aliases: [N_min, N1, N2]
    formula: 60/(2*pi)*sqrt((m*g*x_ball + (M*g - f)*b)/(m*r_ball*z))
    unit: rpm
  dead_band: {label: Band of speed, symbol: \Delta N, aliases: [range], formula: N_up - N_down, unit: rpm, ask: true}
  insensitiveness:
    label: Coefficient of insensitiveness
    symbol: C_i
    aliases: [C]
    formula: dead_band/N0
    unit: percent
    ask: true
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 8, M: 120, L: 180, d: 30, extension: 80, theta: 40, r_ball: 160, f: 30}
    steps:
      {b: 115.702, a: 137.888, r: 145.702, z: 216.6, N0: 217.752, N_up: 220.358, N_down: 215.115, dead_band: 5.24329,
       insensitiveness: 2.40791}
