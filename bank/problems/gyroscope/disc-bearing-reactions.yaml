title: Bearing reactions of a precessing disc
outcome: CO5
level: analyse
given:
  m: {label: mass of the disc, from: 3, to: 10, step: 1, unit: kg}
  k: {label: radius of gyration, from: 50, to: 100, step: 5, unit: mm}
  L: {label: distance between the bearings, from: 80, to: 200, step: 20, unit: mm, aliases: [l, x]}
  N: {label: speed of spin, from: 600, to: 1500, step: 100, unit: rpm}
  N_p: {label: speed of precession, from: 20, to: 60, step: 5, unit: rpm}
  spin: {label: sense of spin, choice: [clockwise, anticlockwise]}
  precession: {label: sense of precession, choice: [clockwise, anticlockwise]}
require: [1.6*F_weight < F_gyro < 10*F_weight]
question: >
  A disc of mass {{ m }} and radius of gyration {{ k }} is fixed at the middle of a light horizontal axle, whose
  bearings A and B are {{ L }} apart. It spins at {{ N }}, {{ spin }} when seen from the end B. The axle is turned
  steadily about the vertical through the disc's centre at {{ N_p }}, {{ precession }} when seen from above. Find the
  vertical force that each bearing exerts on the axle, from the weight and the gyroscopic couple together. Give an
  upward force as positive and a downward force as negative.
figure:
  - template: disc-on-shaft
    with: {support: "'bearings'", place: 0.5, seen_from: "'right'"}
    labels: {span: '{{ L }}', left: A, right: B}
  - template: precession-vectors
    with: {rightward: spin == 'anticlockwise', upward: spin == precession}
    labels: {left: end A, right: end B}
    caption: Vectors seen from above
    show: key
steps:
  I:
    label: Moment of inertia
    formula: m*k**2
    unit: kg*m**2
    mistakes: [{formula: m*k, say: The radius of gyration must be squared.}]
  omega:
    label: Angular velocity of spin
    aliases: [w]
    formula: 2*pi*N/60
    unit: rad/s
    mistakes: [{formula: N, say: You used the speed in rpm as if it were in rad/s.}]
  omega_p: {label: Angular velocity of precession, aliases: [wp, w_p], formula: 2*pi*N_p/60, unit: rad/s}
  C: {label: Gyroscopic couple, aliases: [T], formula: I*omega*omega_p, unit: N*m}
  F_gyro:
    label: Force at each bearing due to the couple
    symbol: F_g
    aliases: [F]
    formula: C/L
    unit: N
    hint: Two equal and opposite forces, one at each bearing, make up the couple.
    mistakes: [{formula: 2*C/L, say: 'The arm of the couple is the whole span, not half of it.'}]
  F_weight:
    label: Reaction at each bearing due to the weight
    symbol: F_w
    aliases: [R_A, R_B]
    formula: m*g/2
    unit: N
    mistakes: [{formula: m*g, say: Each bearing carries only half the weight.}]
  lifted_end:
    label: End that the reactive couple tends to lift
    choice: [A, B]
    formula: "'B' if spin == precession else 'A'"
    explain: >
      The spin vector points towards {% if spin == 'clockwise' %}A{% else %}B{% endif %}. Seen from above, with A on
      the left, precession moves its tip {% if spin == precession %}up{% else %}down{% endif %} the page, which is the
      direction of the active couple. The reactive couple is opposite, and by the right-hand screw rule it lifts
      {{ lifted_end }}.
    mistakes:
      - {formula: "'A' if spin == precession else 'B'", say: 'Use the reactive couple, not the active one.'}
  R_A:
    label: Reaction at A, upward positive
    formula: F_weight - F_gyro if lifted_end == 'A' else F_weight + F_gyro
    unit: N
    ask: true
    hint: A bearing must hold down the end that the couple tries to lift.
    mistakes:
      - formula: F_gyro - F_weight if lifted_end == 'A' else -F_weight - F_gyro
        say: That is the force of the axle on the bearing. The reaction on the axle has the opposite sign.
  R_B:
    label: Reaction at B, upward positive
    formula: F_weight - F_gyro if lifted_end == 'B' else F_weight + F_gyro
    unit: N
    ask: true
    hint: A bearing must hold down the end that the couple tries to lift.
    mistakes:
      - formula: F_gyro - F_weight if lifted_end == 'B' else -F_weight - F_gyro
        say: That is the force of the axle on the bearing. The reaction on the axle has the opposite sign.
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 4, k: 60, L: 80, N: 800, N_p: 50, spin: anticlockwise, precession: clockwise}
    steps: {I: 0.0144, omega: 83.7758, omega_p: 5.23599, C: 6.31655, F_gyro: 78.9568, F_weight: 19.62, lifted_end: A,
            R_A: -59.3368, R_B: 98.5768}
  - given: {m: 6, k: 75, L: 120, N: 900, N_p: 40, spin: clockwise, precession: clockwise}
    steps: {I: 0.03375, omega: 94.2478, omega_p: 4.18879, C: 13.324, F_gyro: 111.033, F_weight: 29.43, lifted_end: B,
            R_A: 140.463, R_B: -81.603}
