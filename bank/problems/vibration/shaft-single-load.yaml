title: Transverse vibration of a shaft with one load
outcome: CO5
level: apply
given:
  d: {label: shaft diameter, from: 30, to: 70, step: 5, unit: mm}
  L: {label: span, from: 0.6, to: 1.5, step: 0.05, unit: m, aliases: [l]}
  m: {label: mass of the flywheel, from: 40, to: 200, step: 5, unit: kg, aliases: [M]}
  a: {label: distance from the left bearing, from: 0.2*L, to: 0.45*L, step: 0.05, unit: m}
  E: {label: Young's modulus, values: [200, 205, 210], unit: GPa}
require:
  - L >= 12*d
  - 0.05 mm <= delta <= L/1000
  # The flywheel is heavy enough for the steel shaft's own mass to be ignored.
  - m >= 4*(7850 kg)/(1 metre)**3*pi*d**2/4*L
question: >
  A solid shaft of {{ d }} diameter is simply supported in bearings {{ L }} apart. It carries a flywheel of mass
  {{ m }} at {{ a }} from the left bearing. Treating the flywheel as a point mass, and ignoring damping and the mass
  of the shaft, find the natural frequency of transverse vibration. Take $E$ = {{ E }} and $g$ = 9.81 m/s².
figure:
  template: loaded-shaft
  with: {span: L, at1: a}
  labels: {span: '{{ L }}', at1: '{{ a }}', load1: '{{ m }}'}
steps:
  I:
    label: Second moment of area
    formula: pi*d**4/64
    unit: m**4
    mistakes: [{formula: pi*d**4/32, say: 'You used the polar moment. Bending needs 64, not 32.'}]
  W: {label: Weight of the flywheel, formula: m*g, unit: N, share: 0.5}
  b: {label: Distance from the right bearing, formula: L - a, unit: m, share: 0.5}
  delta:
    label: Static deflection under the flywheel
    aliases: [y, Delta]
    formula: W*a**2*b**2/(3*E*I*L)
    unit: mm
    share: 2
    explain: To work in N and mm, use 1 m⁴ = 10¹² mm⁴ and 1 GPa = 1000 N/mm².
    hint: Use the deflection of a simply supported beam under a point load that is not at mid-span.
    mistakes: [{formula: m*a**2*b**2/(3*E*I*L), say: You used the mass in place of the weight.}]
  f_n:
    label: Natural frequency
    aliases: [f]
    formula: 1/(2*pi)*sqrt(g/delta)
    unit: Hz
    explain: This is the same as $0.4985/\sqrt{\delta}$, with $\delta$ in metres.
    hint: The frequency follows from the static deflection alone. Put that in metres.
    mistakes: [{formula: sqrt(g/(1000*delta))/(2*pi), say: You left the deflection in mm; the formula needs metres.}]
scheme: Data 0.5 + Equ 2 + Ans 2.5
examples:
  - given: {d: 50, L: 0.75, m: 90, a: 0.25, E: 200}
    steps: {I: 3.06796e-07, W: 882.9, b: 0.5, delta: 0.0999238, f_n: 49.8678}
