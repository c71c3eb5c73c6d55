title: Hartnell governor, stiffness and initial compression of the spring
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 1.5, to: 5, step: 0.5, unit: kg}
  M: {label: mass of the sleeve, values: [0, 0, 3, 4, 5, 6, 8], unit: kg}
  arm_ratio: {label: ball arm over sleeve arm, symbol: n, aliases: [a/b, x/y], values: [1, 1.2, 1.25, 1.5, 1.6, 2]}
  r1: {label: least radius, from: 70, to: 130, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.25*r1, to: 1.55*r1, step: 5, unit: mm}
  N1: {label: lowest speed, from: 200, to: 400, step: 10, unit: rpm}
  N2: {label: highest speed, from: 1.03*N1, to: 1.1*N1, step: 5, unit: rpm}
let:
  # Textbook symbols that students use in their equations.
  S2: 2*F2*arm_ratio - M*g
  h: (r2 - r1)/arm_ratio
require: [M*g <= 0.5*F1*arm_ratio, M == 0 or M*g >= 0.03*S1, stiffness <= 60 N/mm]
question: >
  The balls of a Hartnell governor, each of mass {{ m }}, revolve at a radius of {{ r1 }} at the lowest speed of
  {{ N1 }}, and at {{ r2 }} at the highest speed of {{ N2 }}. In each bell-crank lever the ratio $n$ of the ball
  arm to the sleeve arm is {{ arm_ratio }}.
  {% if M == 0 %}The mass of the sleeve is negligible.{% else %}The sleeve has a mass of {{ M }}.{% endif %}
  Neglecting friction, the obliquity of the arms and the moment of the weight of the balls, calculate the spring
  stiffness, and the initial compression (at the least radius).
figure:
  template: hartnell-lever
  with: {arm_ratio: arm_ratio, tilt1: -12 deg, tilt2: 12 deg}
  show: key
steps:
  omega1: {label: Lowest angular speed, formula: 2*pi*N1/60, unit: rad/s}
  omega2: {label: Highest angular speed, formula: 2*pi*N2/60, unit: rad/s}
  F1: {label: Centrifugal force at the least radius, aliases: [Fc1], formula: m*r1*omega1**2, unit: N}
  F2: {label: Centrifugal force at the greatest radius, aliases: [Fc2], formula: m*r2*omega2**2, unit: N}
  stiffness:
    label: Stiffness of the spring
    symbol: s
    aliases: [k]
    unit: N/mm
    ask: true
    formula: 2*arm_ratio**2*(F2 - F1)/(r2 - r1)
    explain: The spring force rises by $2n(F_2 - F_1)$ while the sleeve lifts by $(r_2 - r_1)/n$.
    hint: Divide the rise in spring force by the lift of the sleeve. Two levers press on the one spring.
    mistakes:
      - {formula: arm_ratio**2*(F2 - F1)/(r2 - r1), say: You left out the factor 2. Two levers press on the spring.}
      - {formula: 2*arm_ratio*(F2 - F1)/(r2 - r1), say: You did not square the ratio of the arms.}
  S1:
    label: Spring force at the least radius
    formula: 2*F1*arm_ratio - M*g
    unit: N
    explain: Moments about the fulcrum give $F_1 a = \frac{1}{2}(Mg + S_1)\,b$, where $a/b = n$.
    hint: Take moments about a fulcrum. Each roller carries half the load on the sleeve.
  compression:
    label: Initial compression of the spring
    symbol: delta
    aliases: [x0, delta1]
    formula: S1/stiffness
    unit: mm
    ask: true
    mistakes: [{formula: F1/stiffness, say: You divided the centrifugal force by the stiffness. Use the spring force.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 3, M: 0, arm_ratio: 1, r1: 40, r2: 60, N1: 210, N2: 230}
    steps: {omega1: 21.9911, omega2: 24.0855, F1: 58.0333, F2: 104.42, stiffness: 4.63871, S1: 116.067,
            compression: 25.0213}
  - given: {m: 2.5, M: 4, arm_ratio: 1.5, r1: 80, r2: 110, N1: 300, N2: 320}
    steps: {omega1: 31.4159, omega2: 33.5103, F1: 197.392, F2: 308.809, stiffness: 16.7125, S1: 552.936,
            compression: 33.0851}
