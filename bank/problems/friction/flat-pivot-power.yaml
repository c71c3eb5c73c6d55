title: Power lost at a flat pivot
outcome: CO2
level: apply
given:
  d: {label: shaft diameter, from: 80, to: 250, step: 10, unit: mm, aliases: [D]}
  W: {label: axial load, from: 5, to: 60, step: 1, unit: kN}
  mu: {label: coefficient of friction, from: 0.02, to: 0.08, step: 0.01, aliases: [u]}
  N: {label: speed, from: 60, to: 300, step: 10, unit: rpm}
  theory: {label: theory, choice: [uniform pressure, uniform wear]}
let:
  r: {label: Radius of the shaft, aliases: [R], formula: d/2, unit: mm}
require: [0.4 MPa <= 4*W/(pi*d**2) <= 2.5 MPa]
question: >
  A solid vertical shaft, {{ d }} in diameter, rests with the whole of its flat end on a footstep bearing. It
  carries an axial load of {{ W }} and runs at {{ N }}. Taking the coefficient of friction as {{ mu }} and
  assuming {{ theory }}, find the power lost in friction.
figure: {template: pivot-bearing, labels: {load: '{{ W }}', diameter: '{{ d }}'}}
steps:
  R:
    label: Friction radius
    symbol: R_f
    aliases: [R_m]
    formula: 2/3*r if theory == 'uniform pressure' else r/2
    unit: mm
    explain: >
      Under {{ theory }}, friction acts as if at {% if theory == 'uniform pressure' %}two thirds of{% else %}half{%
      endif %} the radius of the shaft.
    hint: Friction acts at a fraction of the shaft's radius, and the theory decides the fraction.
    mistakes:
      - {formula: 2/3*d if theory == 'uniform pressure' else d/2, say: You used the diameter as the radius.}
      - formula: d/4 if theory == 'uniform pressure' else d/3
        say: You used the factor of the other theory; it is 2/3 for uniform pressure and 1/2 for uniform wear.
  T: {label: Friction torque, formula: mu*W*R, unit: N*m, aliases: [T_f]}
  omega: {label: Angular speed, formula: 2*pi*N/60, unit: rad/s}
  P:
    label: Power lost in friction
    formula: T*omega
    unit: W
    ask: true
    mistakes: [{formula: 1000*T*omega, say: You left the torque in N·mm; for watts it must be in N·m.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {d: 180, W: 30, mu: 0.04, N: 120, theory: uniform pressure}
    steps: {R: 60.0, T: 72.0, omega: 12.5664, P: 904.779}
  - given: {d: 120, W: 16, mu: 0.06, N: 150, theory: uniform wear}
    steps: {R: 30.0, T: 28.8, omega: 15.708, P: 452.389}
