title: Proell governor with leaning extensions, extreme speeds
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 4, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 7*m, to: 12*m, step: 5, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 240, to: 340, step: 10, unit: mm}
  d_upper: {label: offset of the upper hinges, symbol: d_u, values: [0, 0, 20, 25], unit: mm}
  d_lower: {label: offset of the sleeve pins, symbol: d_l, from: 30, to: 45, step: 5, unit: mm}
  extension: {label: length of each extension, symbol: e, aliases: [BF], from: 0.28*L, to: 0.38*L, step: 5, unit: mm}
  r1: {label: least radius of the elbows, from: d_lower + 0.4*L, to: d_lower + 0.5*L, step: 5, unit: mm}
  r2: {label: greatest radius of the elbows, from: r1 + 0.17*L, to: d_upper + 0.83*L, step: 5, unit: mm}
let:
  span1: r1 - d_upper if d_upper > 0 else r1
  span2: r2 - d_upper if d_upper > 0 else r2
  x_ball: {label: lever arm of the ball's weight about I, symbol: x_b, formula: c2 + r2 - r_ball2, unit: mm}
  x_pin: {label: lever arm of the sleeve's weight about I, symbol: x_s, formula: c2 + r2 - d_lower, unit: mm}
  # Textbook symbols that students use in their equations.
  FM: L*cos(beta1)
require: [N2 >= 1.04*N1, 12 deg <= beta2 - beta1 <= 20 deg]
question: >
  All four arms of a Proell governor are {{ L }} long. The upper arms are
  {% if d_upper == 0 %}pivoted on the axis{% else %}hinged {{ d_upper }} from the axis{% endif %}, and the lower arms
  are pinned to the sleeve {% if d_lower == 0 %}on{% else %}{{ d_lower }} from{% endif %} the axis. Each ball, of mass
  {{ m }}, is carried on a rigid extension of a lower arm, {{ extension }} long from the elbow to the ball centre. The
  loaded sleeve has a mass of {{ M }}. The radius $r$ of the **elbows** varies from {{ r1 }} to {{ r2 }}. The extensions
  are parallel to the axis at the least radius, and lean outwards as the lower arms turn. Allowing for this, and
  ignoring friction and the mass of the arms, find the equilibrium speeds at the two extreme positions.
figure:
  - template: proell-governor
    with: {arm: L, extension: extension, upper_offset: d_upper, lower_offset: d_lower, radius: r1}
    labels:
      lower: '{{ L }}'
      extension: '{{ extension }}'
      elbow: Elbow
      upper_offset: '{% if d_upper > 0 %}{{ d_upper }}{% endif %}'
      lower_offset: '{% if d_lower > 0 %}{{ d_lower }}{% endif %}'
      radius: $r$
      ball: '{{ m }}'
      load: '{{ M }}'
    caption: At the least radius
  - template: governor-link-moments
    with: {lean: beta2 - beta1, upper_offset: d_upper}
    caption: At the greatest radius, not to scale
    show: key
steps:
  theta1: {label: Angle of the upper arm at the least radius, aliases: [alpha1], formula: asin(span1/L), unit: deg}
  beta1: {label: Angle of the lower arm at the least radius, formula: asin((r1 - d_lower)/L), unit: deg}
  k1: {label: Ratio of the slopes at the least radius, aliases: [q1], formula: tan(beta1)/tan(theta1)}
  h1: {label: Height at the least radius, formula: r1/tan(theta1), unit: mm}
  z1: {label: Height of the ball above the sleeve pin at the least radius, aliases: [BM],
       formula: L*cos(beta1) + extension, unit: mm}
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt(L*cos(beta1)/z1*(2*m + M*(1 + k1))/(2*m)*g/h1)
    unit: rpm
    ask: true
    explain: With the extension vertical, $\omega^2$ is the Porter value times $a/z$, where $a = L\cos\beta$.
    hint: Take moments about the point where the upper arm, produced, meets the horizontal through the sleeve pin.
  chord:
    label: Distance from the sleeve pin to the ball
    symbol: s
    aliases: [CG]
    formula: sqrt(z1**2 + (r1 - d_lower)**2)
    unit: mm
    explain: The bent link is rigid, so the line CG keeps this length and turns with the lower arm.
    hint: The lower arm and its extension turn as one piece about the sleeve pin.
  gamma1: {label: Angle of that line to the vertical at the least radius, formula: atan((r1 - d_lower)/z1), unit: deg}
  theta2: {label: Angle of the upper arm at the greatest radius, aliases: [alpha2], formula: asin(span2/L), unit: deg}
  beta2: {label: Angle of the lower arm at the greatest radius, formula: asin((r2 - d_lower)/L), unit: deg}
  gamma2: {label: Angle of the line from pin to ball at the greatest radius, formula: gamma1 + beta2 - beta1, unit: deg}
  z2:
    label: Height of the ball above the sleeve pin at the greatest radius
    formula: chord*cos(gamma2)
    unit: mm
    tolerance: 0.5%
    mistakes: [{formula: L*cos(beta2) + extension, say: The extension is no longer vertical at the greatest radius.}]
  r_ball2:
    label: Greatest radius of the balls
    symbol: r_b
    formula: d_lower + chord*sin(gamma2)
    unit: mm
    mistakes: [{formula: chord*sin(gamma2), say: Add the offset of the sleeve pin to get the radius.}]
  c2:
    label: Horizontal distance from the elbow to the instantaneous centre
    formula: L*cos(beta2)*tan(theta2)
    unit: mm
    explain: The centre I is where the upper arm, produced, meets the horizontal through the sleeve pin.
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt((m*g*x_ball + 0.5*M*g*x_pin)/(m*r_ball2*z2))
    unit: rpm
    ask: true
    explain: Moments about I give $m r_b \omega^2 z_2 = m g x_b + \frac{1}{2} M g x_s$.
    mistakes:
      - formula: 60/(2*pi)*sqrt((m*g*x_ball + 0.5*M*g*x_pin)/(m*r2*z2))
        say: The centrifugal force depends on the radius of the ball, not of the elbow.
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 7.5, M: 80, L: 300, d_upper: 0, d_lower: 40, extension: 100, r1: 180, r2: 240}
    steps:
      {beta1: 27.8181, k1: 0.703526, z1: 365.33, N1: 165.234, chord: 391.236, gamma1: 20.9676, beta2: 41.8103,
       gamma2: 34.9598, z2: 320.64, r_ball2: 264.179, c2: 298.142, N2: 175.928}
