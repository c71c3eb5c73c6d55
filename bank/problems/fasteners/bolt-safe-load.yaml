title: Safe load on a bolt
outcome: CO1
level: apply
given:
  d: {label: nominal diameter, values: [10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48], unit: mm}
  sigma_t: {label: safe tensile stress, from: 30, to: 120, step: 2, unit: MPa, aliases: [sigma, f_t]}
let:
  d_c: {label: Core diameter, formula: 0.84*d, unit: mm}
  A: {label: Area of the core, aliases: [A_c], formula: pi/4*d_c**2, unit: mm**2}
question: >
  Find the safe axial load on a bolt of {{ d }} nominal diameter if the tensile stress on its core is limited to
  {{ sigma_t }}. Take the core diameter as 0.84 of the nominal diameter, and neglect initial tightening.
steps:
  F:
    label: Safe load
    aliases: [P, W]
    formula: A*sigma_t
    unit: kN
    hint: The load is the safe stress times the area of the core.
    mistakes: [{formula: pi/4*d**2*sigma_t, say: You used the nominal diameter. The core carries the load.}]
scheme: Equ 1 + Ans 1
waive: {few-variants: Standard bolt sizes and round stresses give about 700 variants.}
examples:
  - {given: {d: 30, sigma_t: 42}, steps: {F: 20.9479}}
