title: Motor and flywheel of a punching press
outcome: CO4
level: analyse
given:
  d: {label: diameter of the hole, from: 20, to: 40, step: 2, unit: mm}
  t: {label: thickness of the plate, from: 0.5*d, to: 0.9*d, step: 2, unit: mm}
  e: {label: energy for unit sheared area, from: 5, to: 9, step: 0.5, unit: J/mm**2}
  t_c: {label: time from one hole to the next, values: [4, 5, 6, 8, 10], unit: s}
  t_p: {label: time of punching, values: [0.5, 0.8, 1, 1.2, 1.5, 2], unit: s}
  N1: {label: speed before punching, from: 200, to: 320, step: 10, unit: rpm, aliases: [N_max]}
  N2: {label: speed after punching, from: 0.8*N1, to: 0.9*N1, step: 5, unit: rpm, aliases: [N_min]}
  k: {label: radius of gyration, from: 0.4, to: 0.7, step: 0.05, unit: m}
let:
  # Textbook symbols that students use in their equations.
  N: (N1 + N2)/2
  omega: 2*pi*N/60
  C_s: (N1 - N2)/N
require: [0.1*t_c <= t_p <= 0.3*t_c, 500 kg <= m*(1 metre/k)**2 <= 4000 kg]
question: >
  A press punches a hole of diameter {{ d }} in a plate {{ t }} thick once every {{ t_c }}. Punching takes {{ t_p }}
  and needs an energy of {{ e }} of sheared area. The motor supplies energy at a steady rate all the time. Neglect
  losses. Find the power of the motor, and the mass of a flywheel of radius of gyration {{ k }} whose speed is to
  fall from {{ N1 }} to {{ N2 }} while a hole is punched.
steps:
  A:
    label: Sheared area
    formula: pi*d*t
    unit: mm**2
    hint: The plate shears along the wall of the hole.
    mistakes: [{formula: pi*d**2/4, say: 'The sheared area is the wall of the hole, not its circular face.'}]
  E: {label: Energy for one hole, aliases: [E1, W], formula: e*A, unit: J}
  P:
    label: Power of the motor
    formula: E/t_c
    unit: kW
    ask: true
    mistakes: [{formula: E/t_p, say: 'The motor works for the whole cycle, not only during punching.'}]
  E_m: {label: Energy from the motor during punching, aliases: [E2], formula: P*t_p, unit: J}
  delta_E:
    label: Energy given up by the flywheel
    symbol: \Delta E
    aliases: [dE, E_f]
    formula: E - E_m
    unit: J
    mistakes: [{formula: E, say: The motor supplies part of the energy while the hole is punched.}]
  omega1: {label: Angular speed before punching, aliases: [w1], formula: 2*pi*N1/60, unit: rad/s, share: 0.5}
  omega2: {label: Angular speed after punching, aliases: [w2], formula: 2*pi*N2/60, unit: rad/s, share: 0.5}
  I:
    label: Moment of inertia of the flywheel
    formula: 2*delta_E/(omega1**2 - omega2**2)
    unit: kg*m**2
    explain: From $\Delta E = I (\omega_1^2 - \omega_2^2)/2$.
    mistakes:
      - formula: 2*delta_E/(omega1 - omega2)**2
        say: Take the difference of the squares of the speeds, not the square of their difference.
  m: {label: Mass of the flywheel, aliases: [M], formula: I/k**2, unit: kg, ask: true}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {d: 30, t: 25, e: 8, t_c: 6, t_p: 1.5, N1: 240, N2: 200, k: 0.5}
    steps: {P: 3.14159, delta_E: 14137.2, m: 585.98}
