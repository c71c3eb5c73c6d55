title: Hartung governor, speed and range
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 3, to: 6, step: 0.5, unit: kg}
  M: {label: mass of the sleeve, from: 10, to: 24, step: 2, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: 0.7*b, to: 1.3*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, aliases: [y], from: 80, to: 130, step: 10, unit: mm}
  r_mid: {label: radius in the mid-position, symbol: r, from: b + 20 mm, to: b + 50 mm, step: 10, unit: mm}
  compression: {label: compression of each spring, symbol: delta, from: 40, to: 80, step: 5, unit: mm}
  stiffness: {label: stiffness of each spring, symbol: s, aliases: [k], from: 6, to: 16, step: 1, unit: N/mm}
  lift: {label: travel of the sleeve, symbol: h, from: 16, to: 32, step: 2, unit: mm}
require: [lift*a/b <= compression <= 0.48*r_mid, 0.07 <= range_ratio <= 0.18]
question: >
  In the mid-position of the Hartung governor shown, the balls, each of mass {{ m }}, revolve at a radius of
  {{ r_mid }}, and each spring, of stiffness {{ stiffness }}, is compressed by {{ compression }}. The ball arms are
  {{ a }} long and the sleeve arms {{ b }}. The sleeve has a mass of {{ M }} and a total travel of {{ lift }}, half on
  each side of the mid-position. Find the speed in the mid-position, and the ratio of the range of speed to that
  speed. Neglect friction, the obliquity of the arms and the moment of the weight of the balls.
figure:
  template: hartung-governor
  with: {arm_ratio: a/b}
  labels: {ball_arm: '{{ a }}', sleeve_arm: '{{ b }}', radius: '{{ r_mid }}'}
steps:
  r0: {label: Radius at which a spring would be free, formula: r_mid - compression, unit: mm}
  F_sleeve:
    label: Weight of the sleeve, felt at each ball
    symbol: F_s
    formula: M*g*b/(2*a)
    unit: N
    explain: Each roller carries half the weight, so moments about the fulcrum give $F_s a = \frac{1}{2} M g b$.
  N_mid:
    label: Speed in the mid-position
    symbol: N
    formula: 60/(2*pi)*sqrt((stiffness*(r_mid - r0) + F_sleeve)/(m*r_mid))
    unit: rpm
    ask: true
    explain: Each spring pushes straight on its ball, so $m r \omega^2 = s\,(r - r_0) + F_s$.
    hint: The spring force has the same lever arm as the centrifugal force.
    mistakes:
      - formula: 60/(2*pi)*sqrt((stiffness*(r_mid - r0)*b/(2*a) + F_sleeve)/(m*r_mid))
        say: You put half the spring force on the sleeve arm, as in a Hartnell governor. Here it acts on the ball.
  r1:
    label: Least radius
    formula: r_mid - lift/2*a/b
    unit: mm
    mistakes: [{formula: r_mid - lift*a/b, say: Only half the travel lies below the mid-position.}]
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt((stiffness*(r1 - r0) + F_sleeve)/(m*r1))
    unit: rpm
    hint: The compression of a spring changes as its ball moves.
    mistakes:
      - formula: 60/(2*pi)*sqrt((stiffness*compression + F_sleeve)/(m*r1))
        say: You kept the spring force of the mid-position. It is less at the least radius.
  r2:
    label: Greatest radius
    formula: r_mid + lift/2*a/b
    unit: mm
    mistakes: [{formula: r_mid + lift*a/b, say: Only half the travel lies above the mid-position.}]
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt((stiffness*(r2 - r0) + F_sleeve)/(m*r2))
    unit: rpm
    mistakes:
      - formula: 60/(2*pi)*sqrt((stiffness*compression + F_sleeve)/(m*r2))
        say: You kept the spring force of the mid-position. It is more at the greatest radius.
  speed_range: {label: Range of speed, symbol: \Delta N, aliases: [range], formula: N2 - N1, unit: rpm}
  range_ratio: {label: Range over mid-position speed, symbol: R, formula: speed_range/N_mid, ask: true}
scheme: Data 1 + Equ 3 + Ans 6
examples:
  - given: {m: 4, M: 18, a: 84, b: 126, r_mid: 160, compression: 60, stiffness: 12, lift: 24}
    steps: {r0: 100, N_mid: 348.507, r1: 152, N1: 336.826, r2: 168, N2: 358.749, speed_range: 21.923,
            range_ratio: 0.0629055}
