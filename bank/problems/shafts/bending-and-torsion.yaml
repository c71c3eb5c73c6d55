title: Shaft under bending and torsion
outcome: CO2
level: apply
given:
  P: {label: power transmitted, from: 10, to: 100, step: 5, unit: kW}
  N: {label: speed, values: [150, 180, 200, 240, 300, 360, 450, 600], unit: rpm}
  W: {label: load on the shaft, from: 2, to: 12, step: 0.5, unit: kN, aliases: [F]}
  L: {label: span, from: 600, to: 1500, step: 100, unit: mm, aliases: [l]}
  a: {label: distance from bearing A, from: 0.2*L, to: 0.45*L, step: 50, unit: mm}
  tau: {label: allowable shear stress, from: 35, to: 50, step: 5, unit: MPa, aliases: [f_s, tau_max]}
  sigma: {label: allowable normal stress, from: 1.3*tau, to: 1.9*tau, step: 5, unit: MPa,
          aliases: [sigma_b, sigma_t, f_b]}
let:
  d_min: {label: Diameter that satisfies both, formula: "max(d1, d2)", unit: mm}
  # Textbook symbols that a student's equation may use.
  b: {formula: L - a, unit: mm}
  R_A: {formula: W*(L - a)/L, unit: N}
  R_B: {formula: W*a/L, unit: N}
require:
  - 0.5*T <= M <= 2.5*T
  - abs(d1 - d2) >= 0.025*d1
  - next_size(0.992*d_min, shaft) == next_size(1.008*d_min, shaft)
question: |
  A solid shaft is simply supported in bearings A and B, {{ L }} apart, and transmits {{ P }} at {{ N }} to a pulley
  {{ a }} from A. The belt pull and the weight of the pulley together put a steady vertical load of {{ W }} on the
  shaft. Ignore the shaft's own weight and the keyway.

  1. Find the diameter needed by the maximum shear stress theory, allowing {{ tau }}.
  2. Find the diameter needed by the maximum normal stress theory, allowing {{ sigma }}.
  3. Choose the smallest diameter that satisfies both from the series {{ series.shaft }}.
figure:
  template: loaded-shaft
  with: {span: L, at1: a}
  labels: {span: '{{ L }}', at1: '{{ a }}', load1: '{{ W }}', left: A, right: B}
steps:
  T: {label: Torque, aliases: [M_t], formula: 60*P/(2*pi*N), unit: N*m}
  M:
    label: Bending moment under the pulley
    aliases: [M_b, BM]
    formula: W*a*(L - a)/L
    unit: N*m
    explain: The reaction at A is $W(L - a)/L$, and it acts at a distance $a$ from the pulley.
    hint: Find the reaction at one bearing, and take its moment about the pulley.
    mistakes: [{formula: W*a, say: 'Take the moment of the reaction at A, not of the whole load.'}]
  T_e:
    label: Equivalent twisting moment
    aliases: [T_eq]
    formula: sqrt(M**2 + T**2)
    unit: N*m
    hint: Which torque, acting alone, would give the same greatest shear stress?
    mistakes: [{formula: M + T, say: The two moments combine as the root of the sum of their squares.}]
  d1: {label: Diameter by the shear stress theory, formula: cbrt(16*T_e/(pi*tau)), unit: mm, ask: true}
  M_e: {label: Equivalent bending moment, aliases: [M_eq], formula: (M + T_e)/2, unit: N*m}
  d2:
    label: Diameter by the normal stress theory
    formula: cbrt(32*M_e/(pi*sigma))
    unit: mm
    ask: true
    mistakes: [{formula: cbrt(16*M_e/(pi*sigma)), say: 'You used 16, which belongs to torsion. In bending it is 32.'}]
  d:
    label: Standard diameter
    formula: next_size(d_min, shaft)
    unit: mm
    ask: true
    share: 1
    mistakes: [{formula: "next_size(min(d1, d2), shaft)", say: The larger of the two diameters decides the size.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {P: 30, N: 300, W: 4, L: 1200, a: 400, tau: 40, sigma: 60}
    steps: {T: 954.93, M: 1066.67, T_e: 1431.67, d1: 56.7001, M_e: 1249.17, d2: 59.6334, d: 60}
