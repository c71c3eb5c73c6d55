title: Balance mass at a given radius
outcome: CO5
level: apply
given:
  m: {label: disturbing mass, from: 4, to: 40, step: 1, unit: kg, aliases: [m1]}
  r: {label: its radius, from: 60, to: 200, step: 10, unit: mm, aliases: [r1]}
  r_b: {label: radius of the balance mass, from: 1.2*r, to: 2.5*r, step: 10, unit: mm, aliases: [r2, b]}
question: >
  A mass of {{ m }} revolves at a radius of {{ r }}. What mass, placed opposite it in the same plane at a radius of
  {{ r_b }}, will balance it?
steps:
  m_b:
    label: Balance mass
    aliases: [m2, B]
    formula: m*r/r_b
    unit: kg
    hint: The two centrifugal forces must be equal.
    mistakes: [{formula: m*r_b/r, say: Your ratio of radii is upside down; a larger radius needs a smaller mass.}]
scheme: Equ 1 + Ans 1
examples:
  - {given: {m: 12, r: 150, r_b: 240}, steps: {m_b: 7.5}}
