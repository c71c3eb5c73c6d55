title: One mass balanced in its own plane
outcome: CO5
level: apply
given:
  m: {label: disturbing mass, from: 5, to: 30, step: 1, unit: kg, aliases: [m1]}
  r: {label: its radius, from: 80, to: 200, step: 10, unit: mm, aliases: [r1]}
  N: {label: speed, from: 180, to: 600, step: 30, unit: rpm}
  r_b: {label: radius of the balance mass, from: 1.2*r, to: 2.5*r, step: 10, unit: mm, aliases: [r2, b]}
question: >
  A shaft running at {{ N }} carries a mass of {{ m }} whose centre is {{ r }} from the axis. Find the centrifugal
  force on the shaft, and the mass that will balance it when fixed diametrically opposite, in the same plane, at a
  radius of {{ r_b }}.
steps:
  omega: {label: Angular velocity, formula: 2*pi*N/60, unit: rad/s, aliases: [w]}
  mr: {label: Unbalance (mass × radius), symbol: U, formula: m*r, unit: kg*m}
  F:
    label: Centrifugal force
    aliases: [F_c, Fc1]
    formula: mr*omega**2
    unit: N
    ask: true
    mistakes: [{formula: mr*N**2, say: You used the speed in rpm; the formula needs it in rad/s.}]
  m_b:
    label: Balance mass
    aliases: [m2, B]
    formula: mr/r_b
    unit: kg
    ask: true
    explain: Both masses turn at the same speed, so their forces cancel if $m_b r_b = m r$.
    hint: Equate the two centrifugal forces. What cancels?
    mistakes: [{formula: m*r_b/r, say: Your ratio of radii is upside down; a larger radius needs a smaller mass.}]
scheme: Data 1 + Equ 2 + Ans 2
examples:
  - {given: {m: 12, r: 150, N: 360, r_b: 240}, steps: {omega: 37.6991, mr: 1.8, F: 2558.2, m_b: 7.5}}
