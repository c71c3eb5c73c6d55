title: Force from an eccentric rotor
outcome: CO5
level: apply
given:
  m: {label: mass of the rotor, from: 20, to: 120, step: 5, unit: kg}
  e: {label: eccentricity, from: 0.1, to: 0.8, step: 0.1, unit: mm, aliases: [r]}
  N: {label: speed, from: 600, to: 3000, step: 200, unit: rpm}
question: >
  The centre of mass of a rotor of {{ m }} is {{ e }} from its axis. Find the unbalanced force at {{ N }}.
steps:
  omega: {label: Angular velocity, formula: 2*pi*N/60, unit: rad/s, aliases: [w]}
  F:
    label: Unbalanced force
    aliases: [F_c]
    formula: m*e*omega**2
    unit: N
    hint: The whole mass of the rotor moves in a circle whose radius is the eccentricity.
    mistakes: [{formula: m*e*N**2, say: You used the speed in rpm; the formula needs it in rad/s.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {m: 50, e: 0.4, N: 1200}, steps: {omega: 125.664, F: 315.827}}
