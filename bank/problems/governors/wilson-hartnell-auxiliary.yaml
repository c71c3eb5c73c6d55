title: Wilson-Hartnell governor, stiffness of the auxiliary spring
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 6, step: 0.5, unit: kg}
  a: {label: length of the ball arm, from: 1.15*b, to: 1.6*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, from: 70, to: 110, step: 10, unit: mm}
  s_main: {label: stiffness of each main spring, symbol: s_m, aliases: [s_b], from: 0.2, to: 1, step: 0.1, unit: N/mm}
  lever_ratio: {label: ratio y/x of the auxiliary lever, symbol: n, aliases: [y/x],
                values: [0.75, 0.8, 1, 1.2, 1.25, 1.5]}
  r1: {label: starting radius, from: b + 20 mm, to: b + 40 mm, step: 5, unit: mm}
  N1: {label: starting speed, from: 180, to: 300, step: 10, unit: rpm}
  lift: {label: lift of the sleeve, symbol: h, from: 0.14*b, to: 0.28*b, step: 1, unit: mm}
  rise: {label: rise of speed, symbol: c, from: 4, to: 8, step: 1, unit: percent}
let:
  # Textbook symbols that students use in their equations.
  N2: N1*(1 + rise)
require: [0.15*slope <= 4*s_main <= 0.5*slope, F2 >= 1.25*F1, s_auxiliary <= 40 N/mm]
question: >
  The balls of the Wilson-Hartnell governor shown, each of mass {{ m }}, are tied together by two main springs,
  **each** of stiffness {{ s_main }}. The ball arms are {{ a }} long and the sleeve arms {{ b }}, and the arms of the
  auxiliary lever are in the ratio $n = y/x$ = {{ lever_ratio }}. At {{ N1 }} the balls revolve at a radius of
  {{ r1 }}. What stiffness must the auxiliary spring have if a rise of {{ rise }} in the speed is to lift the sleeve
  by {{ lift }}? Neglect friction, the obliquity of the arms and the moment of the weight of the balls.
figure:
  template: wilson-hartnell-governor
  with: {arm_ratio: a/b, lever_ratio: lever_ratio}
  labels: {ball_arm: '{{ a }}', sleeve_arm: '{{ b }}'}
steps:
  omega1: {label: Starting angular speed, formula: 2*pi*N1/60, unit: rad/s}
  omega2: {label: Raised angular speed, formula: omega1*(1 + rise), unit: rad/s}
  r2:
    label: Radius after the lift
    formula: r1 + lift*a/b
    unit: mm
    hint: The two arms of a lever turn through the same angle.
    mistakes: [{formula: r1 + lift, say: You added the lift straight to the radius. Scale it by the ratio of the arms.}]
  F1: {label: Centrifugal force at the start, aliases: [Fc1], formula: m*r1*omega1**2, unit: N}
  F2: {label: Centrifugal force after the lift, aliases: [Fc2], formula: m*r2*omega2**2, unit: N}
  slope: {label: Rise of force for each unit of radius, symbol: A, formula: (F2 - F1)/(r2 - r1), unit: N/mm}
  s_auxiliary:
    label: Stiffness of the auxiliary spring
    symbol: s_a
    aliases: [k_a]
    formula: 2*(slope - 4*s_main)*(a/(b*lever_ratio))**2
    unit: N/mm
    ask: true
    explain: >
      Each of the two main springs stretches by $2(r_2 - r_1)$, and the auxiliary spring by $(r_2 - r_1)\,n b/a$.
      Moments about a fulcrum in the two positions then give $A = 4 s_m + \frac{1}{2} s_a (n b/a)^2$.
    hint: Both balls move out, and there are two main springs. The auxiliary spring supplies the rest of the force.
    mistakes:
      - formula: 2*(slope - 2*s_main)*(a/(b*lever_ratio))**2
        say: There are two main springs and each stretches by twice the change of radius, so the factor is 4, not 2.
      - {formula: 2*(slope - 4*s_main)*a/(b*lever_ratio), say: You did not square the ratios of the levers.}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 5, a: 100, b: 80, s_main: 0.4, lever_ratio: 1, r1: 100, N1: 200, lift: 8, rise: 6}
    steps: {omega1: 20.944, omega2: 22.2006, r2: 110, F1: 219.325, F2: 271.076, s_auxiliary: 11.1724}
  - given: {m: 3, a: 120, b: 100, s_main: 0.5, lever_ratio: 1.5, r1: 110, N1: 260, lift: 15, rise: 5}
    steps: {omega1: 27.2271, omega2: 28.5885, r2: 128, F1: 244.635, F2: 313.844, s_auxiliary: 2.36155}
