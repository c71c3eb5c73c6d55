title: Solid shaft for a steady torque
outcome: CO2
level: apply
given:
  P: {label: power transmitted, from: 10, to: 600, step: 5, unit: kW}
  N: {label: speed, values: [100, 120, 150, 180, 200, 240, 300, 360, 450, 600, 720, 960, 1200, 1440], unit: rpm}
  tau: {label: allowable shear stress, from: 35, to: 70, step: 5, unit: MPa, aliases: [f_s, tau_max]}
require: [20 mm <= d <= 250 mm]
question: >
  A solid round shaft is to transmit {{ P }} at {{ N }} under a steady torque. Find the least diameter for
  which the shear stress does not exceed {{ tau }}. Ignore bending, and do not round to a standard size.
figure: {template: shaft-in-torsion, show: key}
steps:
  T: {label: Torque, formula: 60*P/(2*pi*N), unit: N*m, aliases: [M_t], hint: Power is torque times angular speed.,
      mistakes: [{formula: 60*(P/1000)/(2*pi*N), say: You left the power in kW; the formula needs watts.}]}
  d:
    label: Shaft diameter
    formula: cbrt(16*T/(pi*tau))
    unit: mm
    ask: true
    hint: Use the torsion equation, with the torque in N·mm.
    explain: From the torsion equation, $T = \frac{\pi}{16}\,\tau\,d^3$.
    mistakes:
      - {formula: cbrt(16*(T/1000)/(pi*tau)), say: With the stress in MPa the torque must be in N·mm.}
      - {formula: sqrt(16*T/(pi*tau)/(1 mm)), say: You took a square root in place of the cube root.}
scheme: Equ 3 + Ans 3
examples:
  - {given: {P: 560, N: 300, tau: 60}, steps: {T: 17825.4, d: 114.803}}
