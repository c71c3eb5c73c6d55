title: Hartnell governor, speed at an intermediate radius
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 1, to: 4, step: 0.5, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: 1.15*b, to: 2*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, aliases: [y], from: 50, to: 100, step: 10, unit: mm}
  r1: {label: least radius, from: 70, to: 110, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.35*r1, to: 1.65*r1, step: 5, unit: mm}
  N1: {label: lowest speed, from: 240, to: 420, step: 10, unit: rpm}
  N2: {label: highest speed, from: 1.06*N1, to: 1.13*N1, step: 5, unit: rpm}
  r3: {label: intermediate radius, aliases: [r], from: 0.7*r1 + 0.3*r2, to: 0.3*r1 + 0.7*r2, step: 5, unit: mm}
let:
  # Textbook symbols that students use in their equations.
  S2: 2*F2*a/b
  h: (r2 - r1)*b/a
require:
  - r2 - r1 <= 0.6*a
  - b <= r1
  - stiffness <= 60 N/mm
  - N3 >= 1.007*(N1 + (N2 - N1)*(r3 - r1)/(r2 - r1))  # so that interpolating the speed does not pass
question: >
  A Hartnell governor works between {{ N1 }}, when its balls are at a radius of {{ r1 }}, and {{ N2 }}, when they
  are at {{ r2 }}. Each ball has a mass of {{ m }}; the ball arms are {{ a }} long and the sleeve arms {{ b }}.
  Neglect friction, the mass of the sleeve, the obliquity of the arms and the moment of the weight of the balls.
  Find (a) the stiffness of the spring, (b) its initial compression, at the least radius, and (c) the equilibrium
  speed at a radius of {{ r3 }}.
figure:
  template: hartnell-lever
  with: {arm_ratio: a/b, tilt1: -asin((r2 - r1)/(2*a)), tilt2: asin((r2 - r1)/(2*a))}
  labels: {load1: $S_1$/2, load2: $S_2$/2}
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
    formula: 2*(a/b)**2*(F2 - F1)/(r2 - r1)
    explain: The spring force rises by $2(F_2 - F_1)\,a/b$ while the sleeve lifts by $(r_2 - r_1)\,b/a$.
    hint: Divide the rise in spring force by the lift of the sleeve.
    mistakes: [{formula: 2*(b/a)**2*(F2 - F1)/(r2 - r1), say: You inverted the ratio of the arms.}]
  S1:
    label: Spring force at the least radius
    formula: 2*F1*a/b
    unit: N
    explain: Moments about the fulcrum give $F_1 a = \frac{1}{2} S_1 b$.
    mistakes: [{formula: 2*F1, say: You left out the ratio of the arms.}]
  compression:
    label: Initial compression of the spring
    symbol: delta
    aliases: [x0, delta1]
    formula: S1/stiffness
    unit: mm
    ask: true
  F3:
    label: Centrifugal force at the intermediate radius
    aliases: [F, Fc, Fc3]
    formula: F1 + stiffness/2*(b/a)**2*(r3 - r1)
    unit: N
    explain: The relation for the stiffness holds between any two radii.
    hint: The force, not the speed, varies in a straight line with the radius.
  N3:
    label: Speed at the intermediate radius
    aliases: [N]
    formula: 60/(2*pi)*sqrt(F3/(m*r3))
    unit: rpm
    ask: true
    tolerance: 0.5%
    mistakes:
      - formula: N1 + (N2 - N1)*(r3 - r1)/(r2 - r1)
        say: You interpolated the speed. It is the force that varies in a straight line with the radius.
scheme: Data 1 + Equ 3 + Ans 6
examples:
  - given: {m: 1.2, a: 80, b: 40, r1: 70, r2: 105, N1: 420, N2: 436.8, r3: 95}
    steps: {omega1: 43.9823, omega2: 45.7416, F1: 162.493, F2: 263.629, stiffness: 23.1167, S1: 649.973,
            compression: 28.117, F3: 234.733, N3: 433.317}
