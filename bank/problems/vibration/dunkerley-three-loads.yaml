title: Shaft with three loads, by Dunkerley's method
outcome: CO5
level: apply
given:
  d: {label: shaft diameter, from: 50, to: 80, step: 5, unit: mm}
  L: {label: span, from: 1.6, to: 3, step: 0.2, unit: m, aliases: [l]}
  W1: {label: first load, from: 500, to: 1500, step: 50, unit: N}
  W2: {label: second load, from: 750, to: 2000, step: 50, unit: N}
  W3: {label: third load, from: 500, to: 1500, step: 50, unit: N}
  a1: {label: distance of the first load, from: 0.15*L, to: 0.33*L, step: 0.1, unit: m}
  a2: {label: distance of the second load, from: a1 + 0.19*L, to: 0.62*L, step: 0.1, unit: m}
  a3: {label: distance of the third load, from: a2 + 0.19*L, to: 0.87*L, step: 0.1, unit: m}
  E: {label: Young's modulus, values: [200, 205, 210], unit: GPa}
let:
  # Textbook symbols that a student's equation may use.
  b1: {formula: L - a1, unit: m}
  b2: {formula: L - a2, unit: m}
  b3: {formula: L - a3, unit: m}
  f1: {formula: sqrt(g/delta1)/(2*pi), unit: Hz, aliases: [f_n1]}
  f2: {formula: sqrt(g/delta2)/(2*pi), unit: Hz, aliases: [f_n2]}
  f3: {formula: sqrt(g/delta3)/(2*pi), unit: Hz, aliases: [f_n3]}
require: [delta_sum <= L/400]
question: >
  A solid shaft of {{ d }} diameter is simply supported over a span of {{ L }}. It carries three wheels that weigh
  {{ W1 }}, {{ W2 }} and {{ W3 }}, at {{ a1 }}, {{ a2 }} and {{ a3 }} from the left bearing respectively. Treating them
  as point loads, and ignoring damping and the mass of the shaft, estimate the lowest natural frequency of transverse
  vibration by Dunkerley's method. Take $E$ = {{ E }} and $g$ = 9.81 m/s².
figure:
  template: loaded-shaft
  with: {span: L, at1: a1, at2: a2, at3: a3}
  labels: {span: '{{ L }}', at1: '{{ a1 }}', at2: '{{ a2 }}', at3: '{{ a3 }}', load1: '{{ W1 }}', load2: '{{ W2 }}',
           load3: '{{ W3 }}'}
steps:
  I: {label: Second moment of area, formula: pi*d**4/64, unit: m**4}
  delta1:
    label: Deflection under the first load, acting alone
    aliases: [y1]
    formula: W1*a1**2*(L - a1)**2/(3*E*I*L)
    unit: mm
    explain: To work in N and mm, use 1 m⁴ = 10¹² mm⁴ and 1 GPa = 1000 N/mm².
    hint: Take the other two loads off the shaft, and measure from this load to each bearing.
    mistakes:
      - {formula: W1*g*a1**2*(L - a1)**2/(3*E*I*L), say: The load is already a weight; do not multiply it by g.}
      - {formula: W1*a1**2*(a2 - a1)**2/(3*E*I*L), say: 'Measure to the right bearing, not to the next load.'}
  delta2:
    label: Deflection under the second load, acting alone
    aliases: [y2]
    formula: W2*a2**2*(L - a2)**2/(3*E*I*L)
    unit: mm
    mistakes:
      - {formula: W2*g*a2**2*(L - a2)**2/(3*E*I*L), say: The load is already a weight; do not multiply it by g.}
      - {formula: W2*a2**2*(a3 - a2)**2/(3*E*I*L), say: 'Measure to the right bearing, not to the next load.'}
  delta3:
    label: Deflection under the third load, acting alone
    aliases: [y3]
    formula: W3*a3**2*(L - a3)**2/(3*E*I*L)
    unit: mm
    mistakes:
      - {formula: W3*g*a3**2*(L - a3)**2/(3*E*I*L), say: The load is already a weight; do not multiply it by g.}
  delta_sum: {label: Sum of the deflections, symbol: delta, formula: delta1 + delta2 + delta3, unit: mm, share: 0.5}
  f_n:
    label: Natural frequency
    aliases: [f]
    formula: 1/(2*pi)*sqrt(g/delta_sum)
    unit: Hz
    explain: >-
      By Dunkerley's method, $1/f_n^2 = 1/f_1^2 + 1/f_2^2 + 1/f_3^2$. Each term is proportional to its own
      deflection, so the deflections add, and $f_n = 0.4985/\sqrt{\delta}$ with $\delta$ in metres.
    hint: In Dunkerley's method the deflections add, not the frequencies. Put their sum in metres.
    mistakes:
      - formula: (sqrt(g/delta1) + sqrt(g/delta2) + sqrt(g/delta3))/(2*pi)
        say: You added the separate frequencies. Add the deflections, then find one frequency.
      - {formula: sqrt(g/(1000*delta_sum))/(2*pi), say: You left the deflection in mm; the formula needs metres.}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {d: 50, L: 3, W1: 1000, W2: 1500, W3: 750, a1: 1, a2: 2, a3: 2.5, E: 200}
    steps: {I: 3.06796e-07, delta1: 7.24332, delta2: 10.865, delta3: 2.12207, delta_sum: 20.2304, f_n: 3.50472}
