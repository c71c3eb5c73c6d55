title: Hartnell governor with obliquity, ball weight and friction
outcome: CO4
level: analyse
given:
  m: {label: mass of each ball, from: 2, to: 6, step: 0.5, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: b, to: 1.6*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, aliases: [y], values: [80, 100, 120], unit: mm}
  r1: {label: least radius, from: b, to: b + 30 mm, step: 5, unit: mm}
  lift: {label: lift of the sleeve, symbol: h, from: 0.3*b, to: 0.5*b, step: 2, unit: mm}
  r_mid: {label: distance of the fulcrums from the axis, symbol: r, formula: r1 + lift*a/(2*b), unit: mm}
  N1: {label: lowest speed, from: 180, to: 280, step: 10, unit: rpm}
  mean_to_range: {label: mean speed over range of speed, symbol: n, from: 8, to: 14, step: 1}
  f: {label: friction at the sleeve, from: 0.03*S_mid, to: 0.06*S_mid, step: 5, unit: N}
let:
  swing: {label: distance of a ball from mid-position at either end, symbol: c, aliases: [c1, c2, a1, a2],
          formula: r_mid - r1, unit: mm}
  h1: {formula: lift/2, aliases: [h2]}
require: [is_whole(r_mid/(1 mm)), r2 <= 1.8*r1, N_up <= 0.992*N2, N_down >= 1.008*N1]
question: |
  A Hartnell governor has balls of {{ m }} each, on right-angled levers with ball arms of {{ a }} and sleeve arms of
  {{ b }}. The fulcrums are {{ r_mid }} from the axis, and the ball arms are vertical at the middle of the sleeve's
  travel of {{ lift }}. Without friction, the sleeve starts to rise at {{ N1 }} with the balls at a radius of {{ r1 }},
  and the mean of the lowest and highest speeds is {{ mean_to_range }} times their difference. Neglect the mass of the
  sleeve, but allow for the obliquity of the arms and the weight of the balls. Keep at least four figures in your
  working.

  (a) Find the initial compression of the spring (at the least radius).

  (b) If friction at the sleeve is {{ f }}, how wide is the band of speed within which the sleeve will not move from the
  middle of its travel?
figure:
  template: hartnell-lever
  with: {arm_ratio: a/b, tilt1: -asin(lift/(2*b)), tilt2: asin(lift/(2*b))}
  labels: {load1: $S_1$/2, load2: $S_2$/2, weight: $mg$}
  show: key
steps:
  N2:
    label: Highest speed
    formula: N1*(2*mean_to_range + 1)/(2*mean_to_range - 1)
    unit: rpm
    tolerance: 0.2%
    explain: From $\frac{1}{2}(N_1 + N_2) = n\,(N_2 - N_1)$.
    hint: Write the mean speed and the range in terms of the lowest and highest speeds.
    mistakes:
      - {formula: N1 + N1/mean_to_range, say: You took the range as a fraction of the lowest speed. Use the mean.}
  r2: {label: Greatest radius, formula: r1 + lift*a/b, unit: mm}
  a_vertical:
    label: Height of a ball above its fulcrum, at either end
    symbol: a_v
    aliases: [a1, a2, x1, x2]
    formula: sqrt(a**2 - swing**2)
    unit: mm
    tolerance: 0.5%
  b_horizontal:
    label: Horizontal reach of the sleeve arm, at either end
    symbol: b_h
    aliases: [b1, b2, y1, y2]
    formula: sqrt(b**2 - (lift/2)**2)
    unit: mm
    tolerance: 0.5%
  F1: {label: Centrifugal force at the lowest speed, aliases: [Fc1], formula: m*r1*(2*pi*N1/60)**2, unit: N}
  F2: {label: Centrifugal force at the highest speed, aliases: [Fc2], formula: m*r2*(2*pi*N2/60)**2, unit: N}
  S1:
    label: Spring force at the bottom
    formula: 2*(F1*a_vertical - m*g*swing)/b_horizontal
    unit: N
    explain: Take moments about the fulcrum. The ball is inside it, so its weight helps the spring.
    hint: Sketch the lever. On which side of the fulcrum does the weight of the ball act?
    mistakes:
      - formula: 2*(F1*a_vertical + m*g*swing)/b_horizontal
        say: At the bottom the weight of the ball opposes the centrifugal force. Reverse its sign.
  S2:
    label: Spring force at the top
    formula: 2*(F2*a_vertical + m*g*swing)/b_horizontal
    unit: N
    explain: The ball is now outside the fulcrum, so its weight helps the centrifugal force.
    mistakes:
      - formula: 2*(F2*a_vertical - m*g*swing)/b_horizontal
        say: At the top the weight of the ball helps the centrifugal force. Reverse its sign.
  stiffness: {label: Stiffness of the spring, symbol: s, aliases: [k], formula: (S2 - S1)/lift, unit: N/mm}
  compression:
    label: Initial compression of the spring
    symbol: delta
    aliases: [x0, delta1]
    formula: S1/stiffness
    unit: mm
    ask: true
  S_mid: {label: Spring force at mid-travel, symbol: S_m, formula: S1 + stiffness*lift/2, unit: N}
  N_up:
    label: Speed at which the sleeve starts to rise from mid-travel
    formula: 60/(2*pi)*sqrt((S_mid + f)*b/(2*a*m*r_mid))
    unit: rpm
    tolerance: 0.5%
    explain: The ball arm is vertical, so $m r \omega^2 a = \frac{1}{2}(S_m \pm f)\,b$.
    hint: Friction adds to the spring force for a rising sleeve, and is taken from it for a falling one.
  N_down:
    label: Speed at which it starts to fall
    formula: 60/(2*pi)*sqrt((S_mid - f)*b/(2*a*m*r_mid))
    unit: rpm
    tolerance: 0.5%
  dead_band:
    label: Change of speed over which the sleeve stays still
    symbol: \Delta N
    formula: N_up - N_down
    unit: rpm
    ask: true
    tolerance: 2%
    mistakes:
      - {formula: (N_up - N_down)/2, say: You gave the change on one side only. The band covers both rise and fall.}
scheme: Data 1 + Equ 4 + Ans 7
examples:
  - given: {m: 4, a: 100, b: 80, r1: 90, lift: 40, N1: 200, mean_to_range: 16, f: 15}
    steps: {N2: 212.903, r2: 140, a_vertical: 96.8246, b_horizontal: 77.4597, S1: 369.455, S2: 721.234,
            stiffness: 8.79448, compression: 42.0099, S_mid: 545.344, N_up: 210.79, N_down: 205.07,
            dead_band: 5.72031}
