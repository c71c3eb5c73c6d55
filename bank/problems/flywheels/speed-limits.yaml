title: Highest and lowest speeds of a flywheel
outcome: CO4
level: apply
given:
  m: {label: mass of the flywheel, from: 800, to: 5000, step: 100, unit: kg, aliases: [M]}
  k: {label: radius of gyration, from: 0.6, to: 1.5, step: 0.1, unit: m}
  N: {label: mean speed, from: 100, to: 300, step: 10, unit: rpm}
  delta_E: {label: fluctuation of energy, from: 8, to: 60, step: 1, unit: kJ, symbol: \Delta E, aliases: [dE, E_f]}
require: [0.015 <= C_s <= 0.06, 10 metre/s <= k*omega <= 28 metre/s, m*(1 metre/k)**2 <= 4000 kg]
question: >
  The flywheel of an engine has a mass of {{ m }} and a radius of gyration of {{ k }}. The greatest fluctuation of
  energy is {{ delta_E }}, and the mean of the highest and lowest speeds is {{ N }}. Neglecting the inertia of the
  other parts, find the coefficient of fluctuation of speed, and the highest and lowest speeds to 0.1 rpm.
steps:
  inertia:
    label: Moment of inertia
    symbol: I
    formula: m*k**2
    unit: kg*m**2
    mistakes: [{formula: m*k, say: The radius of gyration must be squared.}]
  omega:
    label: Mean angular speed
    aliases: [w]
    formula: 2*pi*N/60
    unit: rad/s
    mistakes: [{formula: N, say: You used the speed in rpm as if it were in rad/s.}]
  E_mean: {label: Kinetic energy at the mean speed, symbol: E, formula: inertia*omega**2/2, unit: kJ}
  C_s:
    label: Coefficient of fluctuation of speed
    aliases: [K_s, K]
    formula: delta_E/(2*E_mean)
    ask: true
    explain: From $\Delta E = I\omega^2 C_s = 2 E C_s$.
    mistakes:
      - {formula: delta_E/E_mean, say: You left out the 2. The fluctuation of energy is 2 E times the coefficient.}
  N_max:
    label: Highest speed
    aliases: [N1]
    formula: N*(1 + C_s/2)
    unit: rpm
    tolerance: 0.15 rpm
    ask: true
    mistakes: [{formula: N*(1 + C_s), say: Only half of the range of speed lies on each side of the mean.}]
  N_min:
    label: Lowest speed
    aliases: [N2]
    formula: N*(1 - C_s/2)
    unit: rpm
    tolerance: 0.15 rpm
    ask: true
    mistakes: [{formula: N*(1 - C_s), say: Only half of the range of speed lies on each side of the mean.}]
scheme: Data 1 + Equ 2 + Ans 2
examples:
  - given: {m: 1200, k: 0.9, N: 240, delta_E: 15}
    steps: {inertia: 972, omega: 25.1327, E_mean: 306.984, C_s: 0.0244312, N_max: 242.932, N_min: 237.068}
