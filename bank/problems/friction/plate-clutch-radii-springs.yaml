title: Single-plate clutch, radii and springs
outcome: CO2
level: apply
given:
  T: {label: greatest torque, from: 100, to: 600, step: 20, unit: N*m}
  ratio: {label: outer radius over inner radius, values: [1.25, 1.3, 1.4, 1.5, 1.6], symbol: k}
  p_max: {label: greatest pressure, from: 0.07, to: 0.16, step: 0.01, unit: N/mm**2, aliases: [p]}
  mu: {label: coefficient of friction, values: [0.25, 0.28, 0.3, 0.35, 0.4], aliases: [u]}
  n: {label: pairs of surfaces in contact, value: 2}
  springs: {label: number of springs, values: [6, 8, 9, 12], symbol: z, aliases: [n_s]}
  s: {label: stiffness of each spring, from: 20, to: 60, step: 5, unit: N/mm}
let:
  # Textbook symbols that a student's equation may use.
  C: {formula: p_max*r2, unit: N/mm}
require: [r1 <= 220 mm, 6 mm <= compression <= 25 mm]
question: >
  {% if n == 2 %}A single-plate clutch with both sides effective{% else %}A clutch with {{ n }} pairs of surfaces in
  contact{% endif %} must carry a torque of up to {{ T }}. The outer radius of its linings is to be {{ ratio }} times
  the inner, the coefficient of friction is {{ mu }}, and the pressure may nowhere exceed {{ p_max }}. The plate is
  clamped by {{ springs }} springs side by side, each of stiffness {{ s }}. Assuming uniform wear, find the smallest
  inner and outer radii that will serve, the axial force needed, and how far each spring must be compressed to supply
  it. Do not round to stock sizes.
figure: {template: clutch-lining, with: {inner: 1/ratio}, labels: {outer: $r_1$, inner: $r_2$}}
steps:
  r2:
    label: Inner radius
    aliases: [r_i]
    formula: cbrt(T/(pi*n*mu*p_max*(ratio**2 - 1)))
    unit: mm
    ask: true
    explain: >
      The pressure peaks at the inner radius, so $W = 2\pi p_{\mathrm{max}} r_2 (r_1 - r_2)$, and
      $T = n \mu W (r_1 + r_2)/2$ with $n$ = {{ n }} pairs of surfaces. Putting $r_1 = k\,r_2$ gives
      $T = \pi n \mu\,p_{\mathrm{max}} (k^2 - 1)\,r_2^3$.
    hint: Write the axial force and the mean radius in terms of the inner radius alone, and put both into the torque.
    mistakes:
      - {formula: cbrt(T/(mu*pi*p_max*(ratio**2 - 1))), say: You counted only one side of the plate.}
      - formula: cbrt(T/1000/(pi*n*mu*p_max*(ratio**2 - 1)))
        say: With the pressure in N/mm² the torque must be in N·mm.
  r1: {label: Outer radius, formula: ratio*r2, unit: mm, ask: true, aliases: [r_o]}
  W:
    label: Axial force
    aliases: [F, F_a]
    formula: 2*pi*p_max*r2*(r1 - r2)
    unit: N
    ask: true
    mistakes:
      - {formula: pi*p_max*(r1**2 - r2**2), say: 'You used the load for uniform pressure, but the wear is uniform.'}
  s_total: {label: Stiffness of all the springs, symbol: s_t, aliases: [S], formula: springs*s, unit: N/mm}
  compression:
    label: Initial compression
    symbol: delta
    aliases: [x]
    formula: W/s_total
    unit: mm
    ask: true
    hint: Springs side by side share the force and shorten by the same amount.
    mistakes: [{formula: W/s, say: You put the whole axial force on one spring.}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {T: 500, ratio: 1.25, p_max: 0.07, mu: 0.3, n: 2, springs: 8, s: 40}
    steps: {r2: 188.864, r1: 236.08, W: 3922.08, s_total: 320, compression: 12.2565}
