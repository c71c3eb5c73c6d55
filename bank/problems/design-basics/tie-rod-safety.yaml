title: Factor of safety of a tie rod
outcome: CO1
level: apply
given:
  d: {label: rod diameter, values: [12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40], unit: mm}
  F: {label: pull, from: 8, to: 150, step: 1, unit: kN, aliases: [P, W]}
  sigma_y: {label: yield stress, from: 240, to: 400, step: 20, unit: MPa, aliases: [S_y, S_yt, f_y]}
require: [1.5 <= n <= 5]
question: >
  A steel tie rod of {{ d }} diameter carries a steady pull of {{ F }}. The steel yields at {{ sigma_y }}. Find the
  factor of safety against yielding.
steps:
  sigma:
    label: Working stress
    aliases: [sigma_t, sigma_w, f_t]
    formula: 4*F/(pi*d**2)
    unit: MPa
    hint: Stress is load over area. Work in N and mm.
    mistakes: [{formula: F/(pi*d**2), say: You used the diameter as the radius.}]
  n:
    label: Factor of safety
    aliases: [FS, FOS, FoS, F.S, F.O.S]
    formula: sigma_y/sigma
    share: 1
    mistakes: [{formula: sigma/sigma_y, say: The ratio is upside down. The yield stress goes on top.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {d: 20, F: 25, sigma_y: 300}, steps: {sigma: 79.5775, n: 3.76991}}
