title: Single-plate clutch, mean radius and face width
outcome: CO2
level: apply
given:
  P: {label: power transmitted, values: [5, 7.5, 10, 12, 15, 18, 20, 22, 25, 30, 35, 40], unit: kW}
  N: {label: speed, from: 600, to: 2400, step: 100, unit: rpm}
  p: {label: average pressure, from: 0.06, to: 0.15, step: 0.01, unit: N/mm**2, aliases: [p_av]}
  mu: {label: coefficient of friction, values: [0.2, 0.25, 0.3, 0.35, 0.4], aliases: [u]}
  n: {label: pairs of surfaces in contact, value: 2}
  ratio: {label: mean radius over face width, values: [3, 3.5, 4, 4.5, 5], symbol: k}
let:
  # Textbook symbols that a student's equation may use.
  W: {formula: 2*pi*R**2*p/ratio, unit: N}
require: [70 mm <= R <= 180 mm]
question: >
  {% if n == 2 %}A dry single-plate clutch with both sides effective{% else %}A dry clutch with {{ n }} pairs of
  surfaces in contact{% endif %} is to transmit {{ P }} at {{ N }}. The mean radius of the lining is to be {{ ratio }}
  times its face width. The coefficient of friction is {{ mu }}, and the pressure, averaged over the face, is {{ p }}.
  Assuming uniform wear, size the lining: give its mean radius, face width, outer radius and inner radius. Do not round
  to stock sizes.
figure:
  template: clutch-lining
  with: {inner: (2*ratio - 1)/(2*ratio + 1)}
  labels: {outer: $r_1$, inner: $r_2$, mean: $R$, width: $w$}
steps:
  omega: {label: Angular speed, aliases: [w], formula: 2*pi*N/60, unit: rad/s}
  T: {label: Torque, formula: P/omega, unit: N*m}
  R:
    label: Mean radius
    aliases: [R_m, r]
    formula: cbrt(T*ratio/(2*pi*n*mu*p))
    unit: mm
    ask: true
    explain: >
      The axial force is $W = 2\pi R\,w\,p$, and $T = n \mu W R$ with $n$ = {{ n }} pairs of surfaces. Putting
      $w = R/k$ gives $T = 2\pi n \mu\,p\,R^3/k$.
    hint: The area of a face is its mean circumference times its width. Write the torque in terms of R alone.
    mistakes:
      - {formula: cbrt(T*ratio/(2*pi*mu*p)), say: You counted only one side of the plate.}
      - {formula: cbrt(T/1000*ratio/(2*pi*n*mu*p)), say: With the pressure in N/mm² the torque must be in N·mm.}
  w: {label: Face width, formula: R/ratio, unit: mm, ask: true, aliases: [b]}
  r1:
    label: Outer radius
    aliases: [r_o]
    formula: R + w/2
    unit: mm
    ask: true
    mistakes: [{formula: R + w, say: You added the whole face width; only half of it lies outside the mean radius.}]
  r2:
    label: Inner radius
    aliases: [r_i]
    formula: R - w/2
    unit: mm
    ask: true
    mistakes: [{formula: R - w, say: You took off the whole face width; only half of it lies inside the mean radius.}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {P: 7.5, N: 900, p: 0.07, mu: 0.25, n: 2, ratio: 4}
    steps: {omega: 94.2478, T: 79.5775, R: 113.119, w: 28.2797, r1: 127.258, r2: 98.9788}
