title: Brake power from a Prony brake
outcome: CO2
level: apply
given:
  W: {label: weight on the lever, from: 100, to: 500, step: 10, unit: N}
  L: {label: length of the lever, from: 0.6, to: 1.2, step: 0.1, unit: m, aliases: [l]}
  N: {label: speed, from: 150, to: 600, step: 25, unit: rpm}
let:
  T: {label: Braking torque, formula: W*L, unit: N*m}
question: >
  The balanced lever of a Prony brake floats level when a weight of {{ W }} hangs on it {{ L }} from the axis of the
  shaft, which runs at {{ N }}. Find the brake power.
steps:
  P:
    label: Brake power
    aliases: [BP, B.P]
    formula: 2*pi*N*T/60
    unit: kW
    explain: The friction torque equals the moment of the weight, $W L$.
    mistakes: [{formula: N*W*L, say: You used the speed in rpm as if it were in rad/s.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {W: 200, L: 1, N: 300}, steps: {P: 6.28319}}
