title: Flywheel from the areas of a turning-moment diagram
outcome: CO4
level: analyse
given:
  a1: {label: first area, from: 100, to: 260, step: 10, unit: mm**2}
  a2: {label: second area, from: 140, to: 320, step: 10, unit: mm**2}
  a3: {label: third area, from: 80, to: a2 - 40 mm**2, step: 10, unit: mm**2}
  a4: {label: fourth area, from: a3 + 40 mm**2, to: 320, step: 10, unit: mm**2}
  a5: {label: fifth area, formula: a2 + a4 + a6 - a1 - a3, round: 10, unit: mm**2}
  a6: {label: sixth area, from: 70, to: 160, step: 10, unit: mm**2}
  s_T: {label: torque shown by 1 mm, from: 300, to: 800, step: 50, unit: N*m}
  s_theta: {label: crank angle shown by 1 mm, values: [2, 3, 4, 5], unit: deg}
  N: {label: mean speed, from: 240, to: 600, step: 20, unit: rpm}
  band: {label: variation each side of the mean speed, values: [0.5, 0.75, 1, 1.5, 2], unit: percent, symbol: p}
  k: {label: radius of gyration, from: 0.4, to: 0.9, step: 0.05, unit: m}
require:
  - A_E <= -20 mm**2
  - a5 <= 350 mm**2
  - A >= a5 + 20 mm**2
  - 12 metre/s <= k*omega <= 28 metre/s
  - 600 kg <= m*(1 metre/k)**2 <= 4000 kg
question: >
  The turning-moment diagram of a multi-cylinder engine is drawn so that 1 mm stands for {{ s_T }} of torque and for
  {{ s_theta }} of crank angle. Over one cycle the areas between the curve and the line of mean torque are, in order,
  +{{ a1.number }}, −{{ a2.number }}, +{{ a3.number }}, −{{ a4.number }}, +{{ a5.number }} and −{{ a6 }}. The mean
  speed is {{ N }} and the load torque is steady. Find the greatest fluctuation of energy, and the mass of a flywheel
  of radius of gyration {{ k }} that will keep the speed within ±{{ band }} of the mean.
figure:
  template: turning-moment-loops
  with: {area1: a1, area2: a2, area3: a3, area4: a4, area5: a5, area6: a6}
  labels: {area1: '+{{ a1.number }}', area2: '−{{ a2.number }}', area3: '+{{ a3.number }}',
           area4: '−{{ a4.number }}', area5: '+{{ a5.number }}', area6: '−{{ a6.number }}'}
  caption: Areas in mm²
let:
  A_B: {label: Net area from A to B, formula: a1, unit: mm**2}
  A_C: {label: Net area from A to C, formula: A_B - a2, unit: mm**2}
  A_D: {label: Net area from A to D, formula: A_C + a3, unit: mm**2}
  A_E: {label: Net area from A to E, formula: A_D - a4, unit: mm**2}
  A_F: {label: Net area from A to F, formula: A_E + a5, unit: mm**2}
  # Textbook symbols that students use in their equations.
  N1: {formula: N*(1 + band), aliases: [N_max]}
  N2: {formula: N*(1 - band), aliases: [N_min]}
  omega1: 2*pi*N1/60
  omega2: 2*pi*N2/60
steps:
  A:
    label: Area between the highest and lowest energy
    symbol: \Delta A
    formula: max(A_B, A_D, A_F) - min(A_C, A_E, A_F - a6)
    unit: mm**2
    share: 2
    hint: Add the areas one by one, with their signs, and note the running total at each crossing of the mean line.
    explain: The energy peaks at B, D and F, and is least at C, E and G. At G it is the same as at A.
    mistakes:
      - formula: max(a1, a2, a3, a4, a5, a6)
        say: You took the largest single loop. Use the highest running total less the lowest.
  e:
    label: Energy shown by 1 mm²
    formula: s_T*s_theta
    unit: J
    mistakes: [{formula: s_T*s_theta*180/pi, say: The crank angle must be in radians.}]
  delta_E:
    label: Greatest fluctuation of energy
    symbol: \Delta E
    aliases: [dE, E_f]
    formula: e*A/(1 mm**2)
    unit: J
    ask: true
  omega:
    label: Mean angular speed
    aliases: [w]
    formula: 2*pi*N/60
    unit: rad/s
    mistakes: [{formula: N, say: You used the speed in rpm as if it were in rad/s.}]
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
scheme: Data 1 + Equ 3 + Ans 6
examples:
  - given: {a1: 160, a2: 210, a3: 130, a4: 220, a5: 230, a6: 90, s_T: 500, s_theta: 3, N: 300, band: 1, k: 0.6}
    steps: {delta_E: 7853.98, m: 1105.24}
