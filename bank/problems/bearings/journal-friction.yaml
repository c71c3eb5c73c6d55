title: Friction in a journal bearing, by McKee's equation
outcome: CO2
level: apply
given:
  d: {label: journal diameter, from: 50, to: 150, step: 10, unit: mm, aliases: [D]}
  L: {label: bearing length, from: 1.1*d, to: 2*d, step: 10, unit: mm, aliases: [l]}
  W: {label: radial load, from: 4, to: 40, step: 1, unit: kN, aliases: [F]}
  N: {label: speed, values: [600, 720, 750, 900, 960, 1000, 1200, 1440], unit: rpm}
  Z: {label: viscosity of the oil, values: [0.012, 0.015, 0.017, 0.02, 0.025, 0.03], unit: Pa*s, aliases: [eta]}
  c: {label: diametral clearance, from: 0.0009*d, to: 0.0015*d, step: 0.01, unit: mm}
let:
  # Textbook symbols that a student's equation may use.
  A: {formula: L*d, unit: mm**2}
  v: {formula: pi*d*N/60, unit: m/s}
  k: 0.002
require: [0.7 MPa <= p <= 2 MPa, pi*d*N/60 <= 10 m/s, mu <= 0.012]
question: |
  A full journal bearing, {{ d }} in diameter and {{ L }} long, has a diametral clearance $c$ of {{ c }}. The journal
  turns at {{ N }} under a radial load of {{ W }}, and the viscosity $Z$ of the oil is {{ Z }}. Find the bearing
  pressure $p$, the coefficient of friction, the friction torque and the power lost in friction. Use McKee's equation,

  $$\mu = 0.33\,\frac{Z\,N}{p}\,\frac{d}{c} + 0.002$$

  with $Z$ in Pa·s, the speed $N$ in rpm, and $p$ in N/m².
figure:
  template: journal-bearing
  with: {ratio: L/d}
  labels: {load: '{{ W }}', diameter: '{{ d }}', length: '{{ L }}'}
steps:
  p:
    label: Bearing pressure
    aliases: [p_b]
    formula: W/(L*d)
    unit: MPa
    ask: true
    hint: Bearing pressure is reckoned on the projected area.
    mistakes: [{formula: W/(pi*L*d), say: You used the curved surface. The projected area is length times diameter.}]
  mu:
    label: Coefficient of friction
    aliases: [f]
    formula: 0.33*(Z*N/p)*(d/c) + 0.002
    ask: true
    hint: One MPa is a million N/m². Put the diameter and the clearance in the same unit.
    mistakes:
      - {formula: 0.33*(Z*N/p)*(d/c), say: You left out the 0.002 that allows for leakage at the ends.}
      - {formula: 0.33*(Z*N/60/p)*(d/c) + 0.002, say: McKee's equation takes the speed in rpm.}
  T:
    label: Friction torque
    aliases: [T_f, M_t]
    formula: mu*W*d/2
    unit: N*m
    ask: true
    hint: The force of friction acts at the surface of the journal.
    mistakes: [{formula: mu*W*d, say: 'The lever arm is the radius of the journal, not its diameter.'}]
  P: {label: Power lost in friction, aliases: [Q, Q_g, P_f], formula: 2*pi*N*T/60, unit: W, ask: true}
scheme: Data 1 + Equ 3 + Ans 5
waive: {rpm-mixed: "McKee's equation is empirical, and its constant is for a speed in rpm."}
examples:
  - {given: {d: 100, L: 160, W: 20, N: 900, Z: 0.017, c: 0.1}, steps: {p: 1.25, mu: 0.0060392, T: 6.0392, P: 569.181}}
