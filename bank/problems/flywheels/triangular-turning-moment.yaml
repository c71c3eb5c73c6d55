title: Flywheel for a triangular turning-moment diagram
outcome: CO4
level: analyse
given:
  T1: {label: peak torque on the outstroke, aliases: [T_max], from: 1500, to: 6000, step: 100, unit: N*m}
  T2: {label: peak torque on the return stroke, from: 0.65*T1, to: 0.9*T1, step: 100, unit: N*m}
  N: {label: mean speed, from: 90, to: 240, step: 10, unit: rpm}
  band: {label: variation each side of the mean speed, values: [0.5, 0.75, 1, 1.5, 2], unit: percent, symbol: p}
  k: {label: radius of gyration, from: 0.6, to: 1.2, step: 0.1, unit: m}
let:
  # Textbook symbols that students use in their equations.
  N1: {formula: N*(1 + band), aliases: [N_max]}
  N2: {formula: N*(1 - band), aliases: [N_min]}
  omega1: 2*pi*N1/60
  omega2: 2*pi*N2/60
require: [8 metre/s <= k*omega <= 25 metre/s, 600 kg <= m*(1 metre/k)**2 <= 4000 kg]
question: >
  The turning-moment diagram of a double-acting steam engine may be taken as two triangles, each on a base of 180° of
  crank angle. Their heights are {{ T1 }} for the outstroke and {{ T2 }} for the return stroke. The engine drives a
  steady load at a mean speed of {{ N }}. Find its power, the greatest fluctuation of energy, and the mass of a
  flywheel of radius of gyration {{ k }} that will keep the speed within ±{{ band }} of the mean.
figure:
  - template: turning-moment-triangles
    with: {peak1: T1, peak2: T2, solved: 1 < 0}
    labels: {peak1: '{{ T1 }}', peak2: '{{ T2 }}'}
  - {template: turning-moment-triangles, with: {peak1: T1, peak2: T2, solved: 1 > 0}, show: key}
steps:
  W:
    label: Work done in a revolution
    formula: pi*(T1 + T2)/2
    unit: J
    explain: It is the area of the two triangles, each on a base of $\pi$ radians.
  T_mean: {label: Mean torque, aliases: [T_m], formula: W/(2*pi), unit: N*m}
  omega:
    label: Mean angular speed
    aliases: [w]
    formula: 2*pi*N/60
    unit: rad/s
    mistakes: [{formula: N, say: You used the speed in rpm as if it were in rad/s.}]
  P: {label: Power, formula: T_mean*omega, unit: kW, ask: true}
  beta:
    label: Crank angle for which the outstroke torque is above the mean
    formula: pi*(T1 - T_mean)/T1
    unit: rad
    hint: The part of a triangle above the mean line is similar to the whole triangle.
    explain: By similar triangles.
  delta_E:
    label: Greatest fluctuation of energy
    symbol: \Delta E
    aliases: [dE, E_f]
    formula: beta*(T1 - T_mean)/2
    unit: J
    ask: true
    explain: It is the area of the taller triangle above the line of mean torque.
    mistakes:
      - {formula: pi*(T1 - T_mean)/2, say: The part above the mean line has a shorter base than the whole stroke.}
  C_s:
    label: Coefficient of fluctuation of speed
    aliases: [K_s, K]
    formula: 2*band
    hint: The coefficient covers the whole range, from the lowest speed to the highest.
    mistakes: [{formula: band, say: 'The speed varies on both sides of the mean, so double the percentage.'}]
  m:
    label: Mass of the flywheel
    aliases: [M]
    formula: delta_E/(k**2*omega**2*C_s)
    unit: kg
    ask: true
    explain: From $\Delta E = m k^2 \omega^2 C_s$.
    mistakes:
      - formula: 2*delta_E/(k**2*omega**2*C_s)
        say: The fluctuation of energy is I ω² times the coefficient, with no factor of one half.
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {T1: 2000, T2: 1500, N: 100, band: 0.75, k: 1}
    steps: {T_mean: 875, P: 9.16298, delta_E: 994.02, m: 604.291}
