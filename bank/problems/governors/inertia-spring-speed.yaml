title: Inertia governor, spring tension and speed while accelerating
outcome: CO4
level: analyse
given:
  m: {label: mass on each arm, from: 0.5, to: 2, step: 0.25, unit: kg}
  p: {label: distance of each pivot from the centre, from: 60, to: 120, step: 10, unit: mm}
  L: {label: length of each arm, aliases: [l], from: 1.3*p, to: 1.7*p, step: 10, unit: mm}
  q: {label: distance from pivot to spring, from: 0.45*p, to: 0.65*p, step: 5, unit: mm}
  stiffness: {label: stiffness of the spring, symbol: s, aliases: [k], from: 2, to: 8, step: 0.5, unit: N/mm}
  theta1: {label: angle in steady running, values: [25, 30, 35], unit: deg}
  N1: {label: steady speed, from: 150, to: 240, step: 10, unit: rpm}
  theta2: {label: angle while accelerating, from: theta1 + 10 deg, to: theta1 + 15 deg, step: 5, unit: deg}
  alpha: {label: angular acceleration, from: 20, to: 60, step: 5, unit: rad/s**2}
require:
  - 0.03*T2*y2 <= F_inertia*z2 <= 0.2*T2*y2
  - 1.08*N1 <= N2 <= 1.5*N1
  - T1/stiffness <= l1
  - x2 <= 0.994*p  # so that copying p does not pass
question: |
  The disc of the inertia governor shown turns clockwise about O. Two light arms AE and BG, each {{ L }} long, are
  pivoted on it at A and B, with OA = OB = {{ p }}, and carry masses of {{ m }} each at E and G. A linkage, not shown,
  keeps both arms at the same angle $\theta$ to AB. A tension spring of stiffness {{ stiffness }} joins C and D, where
  AC = BD = {{ q }}. Neglect gravity and friction, and calculate the lengths you need.

  (a) Find the tension in the spring at a steady {{ N1 }}, when $\theta$ = {{ theta1 }}.

  (b) Find the speed at which the arms are in balance, at rest relative to the disc, at $\theta$ = {{ theta2 }} while
  the disc gains speed at {{ alpha }}.
figure:
  template: inertia-governor
  with: {pivot_radius: p, arm_length: L, spring_arm: q, angle: theta1}
steps:
  r1:
    label: Radius OE of a mass in steady running
    formula: sqrt(p**2 + L**2 - 2*p*L*cos(theta1))
    unit: mm
    hint: Use the cosine rule in triangle OAE.
  x1:
    label: Lever arm of the centrifugal force about A
    formula: p*L*sin(theta1)/r1
    unit: mm
    explain: This is the perpendicular from A to OE. Twice the area of triangle OAE is $r_1 x_1 = p L \sin\theta_1$.
    hint: The centrifugal force acts along OE. Find the perpendicular from A to that line.
  l1: {label: Half-length OC of the spring, formula: sqrt(p**2 + q**2 - 2*p*q*cos(theta1)), unit: mm}
  y1: {label: Lever arm of the spring force about A, formula: p*q*sin(theta1)/l1, unit: mm}
  T1:
    label: Spring tension in steady running
    aliases: [S1]
    formula: m*r1*(2*pi*N1/60)**2*x1/y1
    unit: N
    ask: true
    explain: Moments about A give $T_1 y_1 = m r_1 \omega_1^2 x_1$.
    mistakes:
      - formula: m*L*(2*pi*N1/60)**2*x1/y1
        say: You used the length of the arm as the radius. The mass revolves about O.
  r2: {label: Radius of a mass at the second angle, formula: sqrt(p**2 + L**2 - 2*p*L*cos(theta2)), unit: mm}
  x2: {label: New lever arm of the centrifugal force, formula: p*L*sin(theta2)/r2, unit: mm}
  l2: {label: New half-length of the spring, formula: sqrt(p**2 + q**2 - 2*p*q*cos(theta2)), unit: mm}
  y2: {label: New lever arm of the spring force, formula: p*q*sin(theta2)/l2, unit: mm}
  z2:
    label: Lever arm of the inertia force about A
    formula: L*(L - p*cos(theta2))/r2
    unit: mm
    explain: This force is at right angles to OE, so its lever arm is the projection of AE on OE.
  stretch:
    label: Further stretch of the spring
    symbol: delta
    aliases: [e]
    formula: 2*(l2 - l1)
    unit: mm
    mistakes: [{formula: l2 - l1, say: You counted the movement of one end only. Both ends of the spring move.}]
  T2: {label: Spring tension at the second angle, aliases: [S2], formula: T1 + stiffness*stretch, unit: N}
  F_inertia: {label: Tangential inertia force on a mass, symbol: F_i, aliases: [F_t], formula: m*alpha*r2, unit: N}
  N2:
    label: Speed at the second angle
    formula: 60/(2*pi)*sqrt((T2*y2 - F_inertia*z2)/(m*r2*x2))
    unit: rpm
    ask: true
    explain: The inertia force also opens the arm, so $m r_2 \omega_2^2 x_2 + F_i z_2 = T_2 y_2$.
    hint: The masses lag as the disc speeds up. Does that open the arms or close them?
    mistakes:
      - formula: 60/(2*pi)*sqrt((T2*y2 + F_inertia*z2)/(m*r2*x2))
        say: You took the inertia force as opposing the centrifugal force. Here both open the arm.
scheme: Data 1 + Equ 4 + Ans 7
examples:
  - given: {m: 0.3, p: 40, L: 60, q: 25, stiffness: 4, theta1: 30, N1: 210, theta2: 40, alpha: 40}
    steps: {r1: 32.2967, x1: 37.1555, y1: 22.52, T1: 7.73089, r2: 39.0255, x2: 39.5304, y2: 24.419, z2: 45.137,
            stretch: 8.24149, T2: 40.6969, F_inertia: 0.468306, N2: 437.772}
