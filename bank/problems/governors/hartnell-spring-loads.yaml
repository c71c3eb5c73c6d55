title: Hartnell governor, loads on the spring
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 1.5, to: 5, step: 0.5, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: 1.15*b, to: 1.8*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, aliases: [y], from: 60, to: 120, step: 10, unit: mm}
  r1: {label: least radius, from: b + 20 mm, to: b + 50 mm, step: 5, unit: mm}
  lift: {label: lift of the sleeve, symbol: h, from: 0.15*b, to: 0.3*b, step: 1, unit: mm}
  N1: {label: lowest speed, from: 220, to: 360, step: 10, unit: rpm}
  N2: {label: highest speed, from: 1.04*N1, to: 1.1*N1, step: 5, unit: rpm}
let:
  # Textbook symbols that students use in their equations.
  M: 0 kg
require: [S2 >= 1.28*S1, stiffness <= 60 N/mm]
question: >
  The bell-crank levers of a Hartnell governor have ball arms of {{ a }} and sleeve arms of {{ b }}, and their
  fulcrums are {{ r1 }} from the axis. Each ball has a mass of {{ m }}. At the lowest speed, {{ N1 }}, the ball arms
  are parallel to the axis; at the highest, {{ N2 }}, the sleeve has risen by {{ lift }}. Find the load on the spring
  at each of these speeds, and its stiffness. Neglect friction, the mass of the sleeve, the obliquity of the arms and
  the moment of the weight of the balls.
figure:
  template: hartnell-lever
  with: {arm_ratio: a/b, tilt1: 0, tilt2: asin(lift/b)}
  labels: {load1: $S_1$/2, load2: $S_2$/2}
  show: key
steps:
  r2:
    label: Radius after the lift
    formula: r1 + lift*a/b
    unit: mm
    hint: The two arms of a lever turn through the same angle.
    mistakes: [{formula: r1 + lift, say: You added the lift straight to the radius. Scale it by the ratio of the arms.}]
  F1: {label: Centrifugal force at the lowest speed, aliases: [Fc1], formula: m*r1*(2*pi*N1/60)**2, unit: N}
  F2: {label: Centrifugal force at the highest speed, aliases: [Fc2], formula: m*r2*(2*pi*N2/60)**2, unit: N}
  S1:
    label: Spring load at the lowest speed
    formula: 2*F1*a/b
    unit: N
    ask: true
    explain: Moments about the fulcrum give $F a = \frac{1}{2} S b$.
    hint: Take moments about a fulcrum. Each roller carries half the load of the spring.
    mistakes: [{formula: F1*a/b, say: You left out the factor 2. Two levers press on the spring.}]
  S2:
    label: Spring load at the highest speed
    formula: 2*F2*a/b
    unit: N
    ask: true
    mistakes: [{formula: F2*a/b, say: You left out the factor 2. Two levers press on the spring.}]
  stiffness:
    label: Stiffness of the spring
    symbol: s
    aliases: [k]
    unit: N/mm
    ask: true
    formula: (S2 - S1)/lift
    mistakes:
      - {formula: (S2 - S1)/(r2 - r1), say: You divided by the change of radius. The spring shortens by the lift.}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 2, a: 125, b: 100, r1: 130, lift: 20, N1: 320, N2: 340}
    steps: {r2: 155, F1: 291.965, F2: 392.986, S1: 729.912, S2: 982.464, stiffness: 12.6276}
