title: Wilson-Hartnell governor, auxiliary spring referred to the sleeve
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 5, step: 0.5, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: b, to: 1.6*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, aliases: [y], from: 80, to: 120, step: 10, unit: mm}
  s_combined: {label: combined stiffness of the main springs, symbol: s_c, from: 0.3, to: 1.5, step: 0.1, unit: N/mm}
  r1: {label: least radius, from: b + 10 mm, to: b + 30 mm, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.22*r1, to: 1.5*r1, step: 5, unit: mm}
  N1: {label: lowest speed, from: 200, to: 320, step: 10, unit: rpm}
  N2: {label: highest speed, from: 1.03*N1, to: 1.09*N1, step: 5, unit: rpm}
require: [r2 - r1 <= 0.5*a, 0.15*(F2 - F1) <= pull_gain <= 0.5*(F2 - F1)]
question: >
  In the Wilson-Hartnell governor shown, the two main springs that tie the balls together have a **combined**
  stiffness of {{ s_combined }}. Each ball has a mass of {{ m }}; the ball arms are {{ a }} long and the sleeve arms
  {{ b }}. The radius of the balls is to be {{ r1 }} at {{ N1 }} and {{ r2 }} at {{ N2 }}. Find the equivalent
  stiffness of the auxiliary spring at the sleeve, that is, the extra force it must put on the sleeve for each
  millimetre of lift. Neglect friction, the obliquity of the arms and the moment of the weight of the balls.
figure:
  template: wilson-hartnell-governor
  with: {arm_ratio: a/b}
  labels: {ball_arm: '{{ a }}', sleeve_arm: '{{ b }}'}
steps:
  F1: {label: Centrifugal force at the lowest speed, aliases: [Fc1], formula: m*r1*(2*pi*N1/60)**2, unit: N}
  F2: {label: Centrifugal force at the highest speed, aliases: [Fc2], formula: m*r2*(2*pi*N2/60)**2, unit: N}
  pull_gain:
    label: Rise in the pull of the main springs on a ball
    symbol: \Delta P
    formula: 2*s_combined*(r2 - r1)
    unit: N
    explain: Both balls move out, so the springs stretch by twice the change of radius.
    hint: How much does the distance between the two balls grow?
    mistakes:
      - {formula: 4*s_combined*(r2 - r1), say: You took the stiffness as that of each spring. It is for both together.}
      - {formula: s_combined*(r2 - r1), say: The springs stretch by twice the change of radius.}
  lift: {label: Lift of the sleeve, symbol: h, formula: (r2 - r1)*b/a, unit: mm}
  s_equivalent:
    label: Equivalent stiffness at the sleeve
    symbol: s_e
    aliases: [s_eq, k_e, s]
    formula: 2*(F2 - F1 - pull_gain)*a/(b*lift)
    unit: N/mm
    ask: true
    explain: Moments about a fulcrum in the two positions give $(F_2 - F_1 - \Delta P)\,a = \frac{1}{2} s_e h b$.
    hint: The force that the main springs do not take passes through two levers to the sleeve.
    mistakes:
      - {formula: (F2 - F1 - pull_gain)*a/(b*lift), say: You left out the factor 2. Two levers lift the sleeve.}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 3, a: 150, b: 100, s_combined: 0.5, r1: 110, r2: 146, N1: 240, N2: 255}
    steps: {F1: 208.446, F2: 312.329, pull_gain: 36, lift: 24, s_equivalent: 8.48532}
