title: Natural frequency of a mass on a spring
outcome: CO5
level: apply
given:
  m: {label: mass, from: 2, to: 60, step: 1, unit: kg, aliases: [M]}
  k: {label: stiffness, from: 2, to: 40, step: 1, unit: kN/m, aliases: [s, K]}
let:
  # Textbook symbols that a student's equation may use.
  omega_n: {formula: sqrt(k/m), unit: rad/s}
  delta: {formula: m*g/k, unit: mm}
require: [m*g/k <= 100 mm]
question: >
  A mass of {{ m }} hangs from a light spring of stiffness {{ k }}. Find the natural frequency of its free vertical
  vibration, in Hz. Ignore damping.
figure: {template: spring-mass, labels: {mass: '{{ m }}', spring: '{{ k }}'}}
steps:
  f_n:
    label: Natural frequency
    aliases: [f]
    formula: 1/(2*pi)*sqrt(k/m)
    unit: Hz
    hint: Find the circular frequency from the stiffness in N/m and the mass, then turn radians into cycles.
    mistakes:
      - {formula: sqrt(k/m), say: That is the circular frequency in rad/s. Divide it by 2π.}
      - {formula: sqrt(k/1000/m)/(2*pi), say: You left the stiffness in kN/m; the formula needs N/m.}
scheme: Equ 1 + Ans 1
examples:
  - {given: {m: 20, k: 8}, steps: {f_n: 3.1831}}
