title: Balancing one mass from two other planes
outcome: CO5
level: understand
question: >
  A mass $m$ revolves at radius $r$, and no balance mass can be put in its plane. Explain why two balance masses are
  needed. With sketches, derive them for planes L and M when the mass lies (a) between these planes, (b) outside them.
answer: |
  One mass in another plane could cancel the force, but the two forces would then form a couple. So two masses are
  needed, in one axial plane with $m$, such that the sum of the three forces and the sum of their moments are both zero.

  Let L and M be $d$ apart, and the mass be $a$ from L and $b$ from M. Taking moments about M and then about L, and
  cancelling $\omega^2$, gives in both cases

  $$m_L r_L = m r\,\frac{b}{d}, \qquad m_M r_M = m r\,\frac{a}{d}$$

  **(a) Between the planes**, $d = a + b$. Both balance masses lie opposite $m$, and $m_L r_L + m_M r_M = m r$.

  **(b) Outside, beyond L**, $d = b - a$. The mass in L lies opposite $m$ and the mass in M on the same side as $m$,
  and $m_L r_L = m r + m_M r_M$.
figure:
  - template: shaft-planes
    with: {x1: 2, x2: 0, x3: 5, radius1: 1, radius2: -1, radius3: -0.8, added: 2,
           from1: 0, to1: 2, from2: 2, to2: 5, from3: 0, to3: 5}
    labels: {plane2: L, plane3: M, mass1: $m$, mass2: $m_L$, mass3: $m_M$, arm1: $r$, arm2: $r_L$, arm3: $r_M$,
             span1: $a$, span2: $b$, span3: $d$}
    caption: (a) Between the planes
    width: 56
    show: key
  - template: shaft-planes
    with: {x1: 0, x2: 2, x3: 5, radius1: 1, radius2: -1, radius3: 0.8, added: 2,
           from1: 0, to1: 2, from2: 2, to2: 5, from3: 0, to3: 5}
    labels: {plane2: L, plane3: M, mass1: $m$, mass2: $m_L$, mass3: $m_M$, arm1: $r$, arm2: $r_L$, arm3: $r_M$,
             span1: $a$, span2: $d$, span3: $b$}
    caption: (b) Outside the planes
    width: 56
    show: key
rubric:
  - {point: Sketches of the two cases, part: Fig}
  - {point: One mass would leave a couple, part: Exp, marks: 0.5, terms: couple}
  - {point: Forces and moments must both sum to zero, part: Exp, marks: 0.5, terms: [force, moment | couple]}
  - {point: '$m_L r_L = m r b/d$ and $m_M r_M = m r a/d$, by moments', part: Derivation, marks: 2, terms: moment}
  - {point: 'Between: both masses lie opposite', part: Derivation, marks: 0.5, terms: [between, opposite]}
  - {point: 'Outside: the farther mass is on the same side', part: Derivation, marks: 0.5, terms: same side}
scheme: Fig 1 + Exp 1 + Derivation 3
