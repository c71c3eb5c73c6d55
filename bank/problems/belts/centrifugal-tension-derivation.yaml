title: Centrifugal tension, derived
outcome: CO3
level: understand
question: >
  A flat belt of mass $m$ per unit length runs round a pulley at a speed $v$. With a sketch, derive an expression for
  its centrifugal tension, and write the total tension in each side.
answer: |
  Take an element of the belt that subtends a small angle $d\theta$ on a pulley of radius $r$. Its mass is
  $m\,r\,d\theta$, so the centrifugal force on it is

  $$F_c = m\,r\,d\theta \cdot \frac{v^2}{r} = m v^2\,d\theta$$

  Resolving radially, the centrifugal tension $T_c$ at its two ends pulls it inward with a force

  $$2\,T_c \sin\frac{d\theta}{2} \approx T_c\,d\theta$$

  Equating the two for equilibrium,

  $$T_c = m v^2$$

  whatever the radius of the pulley. It adds to both driving tensions, so the total tension is $T_1 + T_c$ in the tight
  side and $T_2 + T_c$ in the slack side.
figure: {template: belt-element, with: {centrifugal: 1}, show: key}
rubric:
  - {point: 'The element, with $F_c$ and $T_c$ at each end', part: Fig}
  - {point: 'Centrifugal force $m v^2\,d\theta$', part: Derivation, marks: 1, terms: [mass, centrifugal force | Fc]}
  - {point: 'Inward pull $T_c\,d\theta$', part: Derivation, marks: 1, terms: [sin | resolving | inward]}
  - {point: $T_c = m v^2$, part: Derivation, marks: 1, terms: [equating | equate | equilibrium | mv² | mv^2]}
  - {point: Total tensions $T_1 + T_c$ and $T_2 + T_c$, part: Derivation, marks: 1, terms: [tight | T1, slack | T2]}
scheme: Fig 1 + Derivation 4
