title: Hollow shaft for a steady torque
outcome: CO2
level: apply
given:
  P: {label: power transmitted, from: 50, to: 900, step: 10, unit: kW}
  N: {label: speed, values: [100, 120, 150, 180, 200, 240, 300, 360, 450, 600], unit: rpm}
  k: {label: inner diameter over outer, values: [0.5, 0.6, 0.65, 0.7, 0.75, 0.8], aliases: [K]}
  tau: {label: allowable shear stress, from: 35, to: 70, step: 5, unit: MPa, aliases: [f_s, tau_max]}
require: [50 mm <= d_o <= 250 mm]
question: >
  A hollow steel shaft is to transmit {{ P }} at {{ N }} under a steady torque. Its inner diameter is {{ k }} times
  its outer diameter, and the shear stress must not exceed {{ tau }}. Find the least outer diameter, and the inner
  diameter that goes with it. Ignore bending, and do not round to a standard size.
figure: {template: shaft-in-torsion, with: {bore: k}, show: key}
steps:
  T:
    label: Torque
    aliases: [M_t]
    formula: 60*P/(2*pi*N)
    unit: N*m
    mistakes: [{formula: 60*(P/1000)/(2*pi*N), say: You left the power in kW; the formula needs watts.}]
  d_o:
    label: Outer diameter
    aliases: [D, D_o, d0]
    formula: cbrt(16*T/(pi*tau*(1 - k**4)))
    unit: mm
    ask: true
    explain: For a hollow shaft, $T = (\pi/16)\,\tau\,d_o^3\,(1 - k^4)$.
    hint: Take the polar moment of the bore away from that of the whole circle.
    mistakes:
      - {formula: cbrt(16*T/(pi*tau)), say: You sized a solid shaft. Allow for the bore.}
      - {formula: cbrt(16*T/(pi*tau*(1 - k**3))), say: 'The ratio of the diameters enters to the fourth power.'}
  d_i: {label: Inner diameter, aliases: [d, D_i], formula: k*d_o, unit: mm, ask: true, share: 1}
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - {given: {P: 200, N: 240, k: 0.6, tau: 50}, steps: {T: 7957.75, d_o: 97.6541, d_i: 58.5925}}
