title: Diameter and section of a flywheel rim
outcome: CO4
level: apply
given:
  delta_E: {label: fluctuation of energy, from: 4, to: 30, step: 1, unit: kJ, symbol: \Delta E, aliases: [dE, E_f]}
  N: {label: mean speed, from: 200, to: 500, step: 20, unit: rpm}
  band: {label: variation each side of the mean speed, values: [0.5, 0.75, 1, 1.5, 2], unit: percent, symbol: p}
  sigma: {label: allowable hoop stress, from: 3, to: 6, step: 0.5, unit: MPa, aliases: [f]}
  rho: {label: density, values: [7100, 7200, 7250], unit: kg/m**3}
  ratio: {label: width of the rim over its thickness, values: [1.5, 2, 2.5, 3], symbol: n}
let:
  # Textbook symbols that students use in their equations.
  N1: {formula: N*(1 + band), aliases: [N_max]}
  N2: {formula: N*(1 - band), aliases: [N_min]}
  omega1: 2*pi*N1/60
  omega2: 2*pi*N2/60
  omega: 2*pi*N/60
  R: D/2
require: [0.03*D <= t <= 0.08*D]
question: >
  A cast-iron flywheel must absorb a fluctuation of energy of {{ delta_E }} while its speed stays within ±{{ band }}
  of the mean, {{ N }}. At the mean speed the hoop stress in the rim is to be {{ sigma }}; the density is {{ rho }}.
  The rim is rectangular in section and {{ ratio }} times as wide as it is thick. Treating the rim as thin, and
  neglecting the hub and arms, find its mean diameter, mass, thickness and width.
figure: {template: flywheel-rim, with: {ratio: ratio}}
steps:
  v:
    label: Speed of the rim
    formula: sqrt(sigma/rho)
    unit: m/s
    hint: The hoop stress in a thin rim depends only on its density and its speed.
    explain: The hoop stress in a thin rim is $\sigma = \rho v^2$.
  D: {label: Mean diameter, aliases: [d], formula: 60*v/(pi*N), unit: m, ask: true}
  C_s:
    label: Coefficient of fluctuation of speed
    aliases: [K_s, K]
    formula: 2*band
    hint: The coefficient covers the whole range, from the lowest speed to the highest.
    mistakes: [{formula: band, say: 'The speed varies on both sides of the mean, so double the percentage.'}]
  m:
    label: Mass of the rim
    aliases: [M]
    formula: delta_E/(v**2*C_s)
    unit: kg
    ask: true
    explain: For a thin rim $k\omega = v$, so $\Delta E = m v^2 C_s$.
  A:
    label: Area of the section
    formula: m/(pi*D*rho)
    unit: m**2
    hint: The volume of the rim is its mean circumference times the area of its section.
    mistakes: [{formula: 2*m/(pi*D*rho), say: 'The circumference is π times the diameter, not the radius.'}]
  t: {label: Thickness of the rim, formula: sqrt(A/ratio), unit: mm, ask: true, explain: From $A = b t = n t^2$.}
  b: {label: Width of the rim, formula: ratio*t, unit: mm, ask: true, share: 1}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {delta_E: 12, N: 300, band: 1.5, sigma: 4, rho: 7200, ratio: 2}
    steps: {D: 1.50053, m: 720, t: 102.988, b: 205.977}
