title: Spring-controlled gravity governor, thrust and stiffness of the spring
outcome: CO4
level: analyse
given:
  m: {label: mass of each ball, from: 1, to: 2.4, step: 0.2, unit: kg}
  M: {label: mass of the sleeve, from: 4, to: 9, step: 0.5, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: 1.7*b, to: 2.6*b, step: 5, unit: mm}
  b: {label: length of the roller arm, aliases: [y], from: 40, to: 65, step: 5, unit: mm}
  r1: {label: distance of the fulcrums from the axis, from: b + 15 mm, to: b + 30 mm, step: 5, unit: mm}
  N1: {label: starting speed, from: 180, to: 280, step: 10, unit: rpm}
  lift: {label: lift of the sleeve, symbol: h, from: 0.18*b, to: 0.3*b, step: 1, unit: mm}
  rise: {label: rise of speed, symbol: p, from: 4, to: 8, step: 1, unit: percent}
let:
  # Textbook symbols that students use in their equations.
  N2: N1*(1 + rise)
require: [S1 >= 1.2*M*g, S2 >= 1.35*S1]
question: >
  In the spring-controlled gravity governor shown, the sleeve carries the fulcrums of two right-angled levers, {{ r1 }}
  from the axis. The rollers press on a flat cap on top of the spindle, which cannot rise. The ball arms are {{ a }}
  long and the roller arms {{ b }}. Each ball has a mass of {{ m }}, and the sleeve a mass of {{ M }}. The sleeve starts
  to rise at {{ N1 }}, with the ball arms vertical, and has risen by {{ lift }} when the speed is {{ rise }} higher.
  Find the initial thrust of the spring and its stiffness. Allow for the weight of the balls and the obliquity of the
  arms, but neglect friction.
figure:
  - template: spring-gravity-governor
    with: {arm_ratio: a/b}
    labels: {ball_arm: '{{ a }}', roller_arm: '{{ b }}', radius: '{{ r1 }}'}
  - template: spring-gravity-lever
    with: {arm_ratio: a/b, tilt: asin(lift/b)}
    labels: {force: $F_2$, load: ($Mg$ + $S_2$)/2}
    caption: One lever after the lift
    show: key
steps:
  omega1: {label: Starting angular speed, formula: 2*pi*N1/60, unit: rad/s}
  F1: {label: Centrifugal force at the start, aliases: [Fc1], formula: m*r1*omega1**2, unit: N}
  S1:
    label: Initial thrust of the spring
    formula: 2*(F1*a/b - m*g) - M*g
    unit: N
    ask: true
    explain: >
      The fulcrum moves vertically and the roller horizontally, so the instantaneous centre I is level with the fulcrum,
      on the vertical through the roller. Moments about I give $F_1 a = m g b + \frac{1}{2}(Mg + S_1)\,b$.
    hint: Take moments about the instantaneous centre of a lever. The balls rise with the sleeve.
    mistakes:
      - {formula: 2*F1*a/b - M*g, say: You left out the weight of the balls. Here they rise with the sleeve.}
  c2: {label: Outward movement of a ball, formula: lift*a/b, unit: mm}
  r2: {label: Radius after the lift, formula: r1 + c2, unit: mm}
  omega2: {label: Raised angular speed, formula: omega1*(1 + rise), unit: rad/s}
  F2: {label: Centrifugal force after the lift, aliases: [Fc2], formula: m*r2*omega2**2, unit: N}
  a2: {label: Depth of a ball below its fulcrum, formula: sqrt(a**2 - c2**2), unit: mm}
  b2: {label: Horizontal reach of the roller arm, formula: sqrt(b**2 - lift**2), unit: mm}
  S2:
    label: Thrust of the spring after the lift
    formula: 2*(F2*a2 - m*g*(b2 + c2))/b2 - M*g
    unit: N
    explain: Moments about I give $F_2 a_2 = m g\,(b_2 + c_2) + \frac{1}{2}(Mg + S_2)\,b_2$.
    hint: Measure every lever arm from the instantaneous centre, not from the fulcrum.
    mistakes:
      - formula: 2*(F2*a2 - m*g*c2)/b2 - M*g
        say: You measured the lever arm of the ball's weight from the fulcrum. Measure it from the instantaneous centre.
  stiffness:
    label: Stiffness of the spring
    symbol: s
    aliases: [k]
    unit: N/mm
    ask: true
    formula: (S2 - S1)/lift
    mistakes:
      - {formula: (S2 - S1)/c2, say: You divided by the movement of the ball. The spring shortens by the lift.}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 1.6, M: 6.5, a: 120, b: 50, r1: 60, N1: 200, lift: 9, rise: 5}
    steps: {omega1: 20.944, S1: 106.972, c2: 21.6, r2: 81.6, omega2: 21.9911, a2: 118.04, b2: 49.1833, S2: 194.129,
            stiffness: 9.68411}
