title: Coefficient of friction from a pull
outcome: CO2
level: apply
given:
  W: {label: weight of the crate, from: 200, to: 1200, step: 20, unit: N, aliases: [R, R_N, N]}
  F: {label: horizontal pull, from: 0.15*W, to: 0.6*W, step: 5, unit: N, aliases: [P]}
question: >
  A crate weighing {{ W }} stands on a level floor. A horizontal pull of {{ F }} brings it to the point of sliding.
  Find the coefficient of friction.
steps:
  mu:
    label: Coefficient of friction
    aliases: [u]
    formula: F/W
    explain: The limiting friction equals the pull, and the normal reaction equals the weight.
    mistakes: [{formula: W/F, say: You inverted the ratio; it is friction over normal reaction.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {W: 400, F: 100}, steps: {mu: 0.25}}
