title: Hartnell governor, effort and power
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 1.5, to: 4, step: 0.5, unit: kg}
  M: {label: mass of the sleeve, from: 3, to: 8, step: 1, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: 1.1*b, to: 1.7*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, aliases: [y], from: 60, to: 100, step: 10, unit: mm}
  r1: {label: radius at the lowest speed, from: b, to: b + 30 mm, step: 5, unit: mm}
  N1: {label: lowest speed, from: 200, to: 320, step: 10, unit: rpm}
  stiffness: {label: stiffness of the spring, symbol: s, aliases: [k], from: 6, to: 30, step: 1, unit: N/mm}
  lift: {label: lift of the sleeve, symbol: h, from: 0.25*b, to: 0.5*b, step: 5, unit: mm}
let:
  # Textbook symbols that students use in their equations.
  S2: S1 + stiffness*lift
require: [1.04*N1 <= N2 <= 1.2*N1, 0.04*S1 <= M*g <= 0.4*S1]
question: >
  A Hartnell governor has a spring of stiffness {{ stiffness }}, a sleeve of mass {{ M }} and balls of {{ m }} each.
  The ball arms are {{ a }} long and the sleeve arms {{ b }}. The sleeve starts to rise at {{ N1 }}, with the balls at
  a radius of {{ r1 }}. Find (a) the speed when the sleeve has risen by {{ lift }}, (b) the initial compression of the
  spring, and (c) the effort and the power of the governor over this lift. Take the effort as the mean of the extra
  spring force, and the power as the work done by the effort. Neglect friction, the obliquity of the arms and the
  moment of the weight of the balls.
figure:
  template: hartnell-lever
  with: {arm_ratio: a/b, tilt1: -asin(lift/(2*b)), tilt2: asin(lift/(2*b))}
  show: key
steps:
  r2:
    label: Radius after the lift
    formula: r1 + lift*a/b
    unit: mm
    hint: The two arms of a lever turn through the same angle.
    mistakes: [{formula: r1 + lift, say: You added the lift straight to the radius. Scale it by the ratio of the arms.}]
  F1: {label: Centrifugal force at the lowest speed, aliases: [Fc1], formula: m*r1*(2*pi*N1/60)**2, unit: N}
  F2:
    label: Centrifugal force after the lift
    aliases: [Fc2]
    formula: F1 + stiffness*lift/2*b/a
    unit: N
    explain: The spring force rises by $s h$, so moments about the fulcrum give $(F_2 - F_1)\,a = \frac{1}{2} s h b$.
    hint: The extra centrifugal force on two balls balances the extra spring force.
  N2:
    label: Speed after the lift
    formula: 60/(2*pi)*sqrt(F2/(m*r2))
    unit: rpm
    ask: true
    mistakes: [{formula: 60/(2*pi)*sqrt(F2/(m*r1)), say: You kept the first radius. The balls have moved out.}]
  S1:
    label: Spring force at the lowest speed
    formula: 2*F1*a/b - M*g
    unit: N
    explain: Moments about the fulcrum give $F_1 a = \frac{1}{2}(Mg + S_1)\,b$.
    mistakes: [{formula: 2*F1*a/b, say: You left out the weight of the sleeve.}]
  compression:
    label: Initial compression of the spring
    symbol: delta
    aliases: [x0, delta1]
    formula: S1/stiffness
    unit: mm
    ask: true
  effort:
    label: Effort
    symbol: Q
    aliases: [E, P]
    formula: stiffness*lift/2
    unit: N
    ask: true
    explain: The extra spring force grows evenly from zero to $s h$.
    mistakes: [{formula: stiffness*lift, say: You gave the full extra spring force. The effort is its mean.}]
  power: {label: Power, symbol: P, formula: effort*lift, unit: N*m, ask: true}
scheme: Data 1 + Equ 3 + Ans 6
examples:
  - given: {m: 3, M: 4, a: 130, b: 80, r1: 60, N1: 240, stiffness: 20, lift: 50}
    steps: {r2: 141.25, F1: 113.698, F2: 421.39, N2: 301.133, S1: 330.278, compression: 16.5139, effort: 500,
            power: 25}
