title: Collar thrust bearing, by both theories
outcome: CO2
level: apply
given:
  n: {label: number of collars, from: 2, to: 8, step: 1}
  d1: {label: outer diameter, from: 1.6*d2, to: 2.1*d2, step: 10, unit: mm, aliases: [D, d_o]}
  d2: {label: inner diameter, from: 120, to: 300, step: 10, unit: mm, aliases: [d, d_i]}
  W: {label: total thrust, from: 20, to: 150, step: 5, unit: kN}
  mu: {label: coefficient of friction, from: 0.03, to: 0.1, step: 0.01, aliases: [u]}
  N: {label: speed, from: 60, to: 200, step: 10, unit: rpm}
require: [0.1 MPa <= p <= 0.5 MPa, P_pressure <= 30 kW]
question: >
  A propeller shaft runs at {{ N }} against a thrust of {{ W }}, which is shared equally by
  {{ n }} flat collars of outer diameter {{ d1 }} and inner diameter {{ d2 }}. The coefficient of friction is
  {{ mu }}. What is the mean pressure on the collars? Find the power that friction absorbs, assuming (a) uniform
  pressure and (b) uniform wear.
figure:
  template: collar-bearing
  with: {collars: n, inner: d2/d1}
  labels: {load: '{{ W }}', outer_diameter: '{{ d1 }}', inner_diameter: '{{ d2 }}'}
steps:
  p:
    label: Mean bearing pressure
    formula: 4*W/(n*pi*(d1**2 - d2**2))
    unit: N/mm**2
    ask: true
    hint: The thrust is spread over the ring-shaped faces of all the collars.
    mistakes: [{formula: 4*W/(pi*(d1**2 - d2**2)), say: You put the whole thrust on one collar.}]
  omega: {label: Angular speed, formula: 2*pi*N/60, unit: rad/s}
  R_pressure:
    label: Friction radius, uniform pressure
    symbol: R_p
    formula: (d1**3 - d2**3)/(3*(d1**2 - d2**2))
    unit: mm
    explain: This is $\frac{2}{3}(r_1^3 - r_2^3)/(r_1^2 - r_2^2)$, written with diameters.
    mistakes: [{formula: 2/3*(d1**3 - d2**3)/(d1**2 - d2**2), say: You used the diameters as radii.}]
  T_pressure:
    label: Friction torque, uniform pressure
    symbol: T_p
    formula: mu*W*R_pressure
    unit: N*m
    explain: Each of the $n$ collars carries $W/n$, so their number does not affect the torque.
    hint: Find the load on one collar, and then add up the torques of them all.
    mistakes: [{formula: n*mu*W*R_pressure, say: 'You multiplied by the number of collars, but W is their total load.'}]
  P_pressure: {label: 'Power lost, uniform pressure', symbol: P_p, formula: T_pressure*omega, unit: kW, ask: true}
  R_wear:
    label: Friction radius, uniform wear
    symbol: R_w
    formula: (d1 + d2)/4
    unit: mm
    explain: This is the mean radius, $(r_1 + r_2)/2$.
    mistakes: [{formula: (d1 + d2)/2, say: You used the diameters as radii.}]
  T_wear:
    label: Friction torque, uniform wear
    symbol: T_w
    formula: mu*W*R_wear
    unit: N*m
    mistakes: [{formula: n*mu*W*R_wear, say: 'You multiplied by the number of collars, but W is their total load.'}]
  P_wear: {label: 'Power lost, uniform wear', symbol: P_w, formula: T_wear*omega, unit: kW, ask: true}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {n: 6, d1: 600, d2: 300, W: 100, mu: 0.12, N: 90}
    steps: {p: 0.078595, omega: 9.42478, R_pressure: 233.333, T_pressure: 2800.0, P_pressure: 26.3894,
            R_wear: 225.0, T_wear: 2700.0, P_wear: 25.4469}
