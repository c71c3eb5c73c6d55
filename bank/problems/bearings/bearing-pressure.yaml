title: Bearing pressure
outcome: CO2
level: apply
given:
  d: {label: journal diameter, from: 40, to: 150, step: 5, unit: mm, aliases: [D]}
  L: {label: bearing length, from: 1.1*d, to: 2*d, step: 5, unit: mm, aliases: [l]}
  W: {label: radial load, from: 2, to: 40, step: 1, unit: kN, aliases: [F]}
let:
  # Textbook symbols that a student's equation may use.
  A: {formula: L*d, unit: mm**2}
require: [0.4 MPa <= p <= 3 MPa]
question: >
  A journal bearing, {{ d }} in diameter and {{ L }} long, carries a radial load of {{ W }}. Find the bearing pressure.
steps:
  p:
    label: Bearing pressure
    aliases: [p_b]
    formula: W/(L*d)
    unit: MPa
    hint: Bearing pressure is reckoned on the projected area.
    mistakes:
      - {formula: W/(pi*L*d), say: You used the curved surface. The projected area is length times diameter.}
      - {formula: (W/1000)/(L*d), say: You left the load in kN; a pressure in MPa needs newtons.}
scheme: Equ 1 + Ans 1
examples:
  - {given: {d: 80, L: 120, W: 12}, steps: {p: 1.25}}
