title: Watt governor, speed from the angle of the arms
outcome: CO4
level: apply
given:
  L: {label: length of each arm, aliases: [l], from: 200, to: 500, step: 10, unit: mm}
  theta: {label: angle of the arms, aliases: [alpha], from: 22, to: 60, step: 1, unit: deg}
question: >
  The arms of a Watt governor are {{ L }} long and are pivoted on the axis. Ignoring friction and the mass of the arms
  and sleeve, find the speed in rpm at which they make {{ theta }} with the vertical.
steps:
  h: {label: Height of the governor, formula: L*cos(theta), unit: mm}
  N:
    label: Speed
    formula: 60/(2*pi)*sqrt(g/h)
    unit: rpm
    explain: From $h = g/\omega^2$.
    hint: The speed of a Watt governor depends only on its height.
    mistakes:
      - {formula: 60/(2*pi)*sqrt(g/L), say: You used the length of the arm in place of the height.}
      - {formula: sqrt(g/h), say: That is the speed in rad/s. Convert it to rpm.}
scheme: Equ 1 + Ans 1
examples:
  - {given: {L: 400, theta: 35}, steps: {h: 327.661, N: 52.2509}}
