title: Mass of a flywheel from the power
outcome: CO4
level: apply
given:
  revs: {label: revolutions in a cycle, values: [1, 2], symbol: z, aliases: [n]}
  P: {label: power, from: 20, to: 200, step: 5, unit: kW}
  N: {label: mean speed, from: 120, to: 400, step: 20, unit: rpm}
  C_E:
    label: coefficient of fluctuation of energy
    aliases: [C_e, K_e]
    from: 0.1 if revs == 1 else 0.5
    to: 0.3 if revs == 1 else 1.2
    step: 0.05
  band: {label: variation each side of the mean speed, values: [0.5, 0.75, 1, 1.5, 2], unit: percent, symbol: p}
  k: {label: radius of gyration, from: 0.5, to: 1.5, step: 0.1, unit: m}
let:
  # Textbook symbols that students use in their equations.
  n: {label: cycles in a minute, formula: N/revs, unit: rpm}
  N1: {formula: N*(1 + band), aliases: [N_max]}
  N2: {formula: N*(1 - band), aliases: [N_min]}
  omega1: 2*pi*N1/60
  omega2: 2*pi*N2/60
require: [12 metre/s <= k*omega <= 28 metre/s, 800 kg <= m*(1 metre/k)**2 <= 4000 kg]
question: >
  A {% if revs == 1 %}steam engine, whose cycle takes one revolution,{% else %}four-stroke gas engine{% endif %}
  develops {{ P }} at a mean speed of {{ N }}. The greatest fluctuation of energy is {{ C_E }} times the work done in
  a cycle. Find the mass of a flywheel, of radius of gyration {{ k }}, that will keep the speed within ±{{ band }} of
  the mean. Neglect the inertia of the other moving parts.
steps:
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
  work:
    label: Work done in a cycle
    symbol: W
    formula: 60*P/N if revs == 1 else 60*P*revs/N
    unit: kJ
    hint: Work is power times time. How long does one cycle last?
    explain: A revolution lasts $60/N$ seconds, and a cycle takes {% if revs == 1 %}one{% else %}$z = 2${% endif %}.
    mistakes: [{formula: 60*P/N, say: A four-stroke cycle takes two revolutions.}]
  delta_E:
    label: Greatest fluctuation of energy
    symbol: \Delta E
    aliases: [dE, E_f]
    formula: C_E*work
    unit: kJ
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
scheme: Data 1 + Equ 2 + Ans 2
examples:
  - given: {P: 300, N: 90, revs: 1, C_E: 0.1, band: 0.5, k: 2}
    steps: {omega: 9.42478, C_s: 0.01, work: 200, delta_E: 20, m: 5628.95}
  - given: {P: 40, N: 300, revs: 2, C_E: 0.6, band: 1, k: 0.8}
    steps: {omega: 31.4159, C_s: 0.02, work: 16, delta_E: 9.6, m: 759.909}
