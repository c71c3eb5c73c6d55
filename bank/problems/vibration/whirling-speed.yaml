title: Whirling speed of a shaft with a disc
outcome: CO5
level: apply
given:
  d: {label: shaft diameter, values: [20, 22, 25, 28, 30, 32, 35, 40, 45, 50], unit: mm}
  L: {label: span, from: 0.6, to: 1.8, step: 0.1, unit: m, aliases: [l]}
  m: {label: mass of the disc, from: 2, to: 25, step: 1, unit: kg, aliases: [M]}
  rho: {label: density of the shaft, values: [7800, 7850], unit: kg/m**3}
  E: {label: Young's modulus, values: [200, 205, 210], unit: GPa}
let:
  # Textbook symbols that a student's equation may use.
  w: {formula: m_s*g, unit: N/m, aliases: [W]}
require: [20*d <= L <= 55*d, 0.3 <= delta_s/delta <= 3]
question: >
  A solid steel shaft of {{ d }} diameter is simply supported in bearings {{ L }} apart, and carries a disc of mass
  {{ m }} at mid-span. The steel has a density of {{ rho }} and a Young's modulus of {{ E }}. Find the first whirling
  speed in rpm, allowing for the shaft's own mass by Dunkerley's method. Treat the disc as a point mass, ignore damping
  and gyroscopic effects, and take $g = 9.81\ \mathrm{m/s}^2$.
figure:
  template: loaded-shaft
  with: {span: L, at1: L/2}
  labels: {span: '{{ L }}', load1: '{{ m }}'}
steps:
  I: {label: Second moment of area, formula: pi*d**4/64, unit: m**4}
  m_s: {label: Mass of the shaft per metre, formula: rho*pi*d**2/4, unit: kg/m}
  delta:
    label: Deflection due to the disc alone
    aliases: [delta1, y]
    formula: m*g*L**3/(48*E*I)
    unit: mm
    hint: Use the deflection of a simply supported beam under a central point load.
  delta_s:
    label: Deflection due to the shaft's own weight
    aliases: [delta2, y_s]
    formula: 5*m_s*g*L**4/(384*E*I)
    unit: mm
    hint: The shaft's own weight is a uniformly distributed load, in newtons per metre.
    mistakes: [{formula: 5*m_s*L**4/(384*E*I), say: You used the mass per metre in place of the weight per metre.}]
  f_n:
    label: Natural frequency
    aliases: [f]
    formula: 1/(2*pi)*sqrt(g/(delta + delta_s/1.2683))
    unit: Hz
    share: 2
    explain: >-
      The shaft's mass is spread along it, so its sag is divided by $5\pi^4/384 = 1.2683$. Accept the usual form
      $0.4985/\sqrt{\delta + \delta_s/1.27}$, with the deflections in metres.
    hint: Add the two deflections in metres, but first reduce the shaft's own because its mass is spread out.
    mistakes: [{formula: sqrt(g/(delta + delta_s))/(2*pi), say: You did not divide the shaft's own deflection by 1.27.}]
  N_c:
    label: Whirling speed
    aliases: [N, N_cr]
    formula: 60*f_n
    unit: rpm
    share: 1
    explain: The shaft whirls when its speed in revolutions per second equals its natural frequency.
    mistakes: [{formula: f_n, say: That is the speed in revolutions per second. Multiply it by 60.}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {d: 20, L: 0.6, m: 1, rho: 40000, E: 200}
    steps: {I: 7.85398e-09, m_s: 12.5664, delta: 0.0281036, delta_s: 0.132435, f_n: 43.3028, N_c: 2598.17}
  - given: {d: 30, L: 1.2, m: 8, rho: 7850, E: 210}
    steps: {I: 3.97608e-08, m_s: 5.54884, delta: 0.338366, delta_s: 0.176019, f_n: 22.8207, N_c: 1369.24}
