title: Belt speed for the greatest power
outcome: CO3
level: apply
given:
  m: {label: mass per metre of belt, from: 0.5, to: 2.5, step: 0.05, unit: kg/m}
  T: {label: greatest tension, from: 600, to: 5000, step: 50, unit: N, aliases: [T_max]}
require: [18 metre/second <= v <= 30 metre/second]
question: >
  A flat belt has a mass of {{ m }}, and its total tension may not exceed {{ T }}. At what belt speed can it transmit
  the most power?
steps:
  v:
    label: Belt speed
    formula: sqrt(T/(3*m))
    unit: m/s
    explain: The power is greatest when the centrifugal tension $m v^2$ is one third of $T$.
    mistakes: [{formula: sqrt(T/m), say: You used the whole tension; only a third of it is centrifugal.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {m: 1.5, T: 1800}, steps: {v: 20.00}}
