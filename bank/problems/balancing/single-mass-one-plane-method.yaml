title: Balancing one mass in its own plane
outcome: CO5
level: understand
question: Explain briefly how a single rotating mass is balanced by a second mass in the same plane.
answer: |
  A mass $m_1$ at radius $r_1$ exerts a centrifugal force $m_1 r_1 \omega^2$, which bends the shaft. A second mass
  $m_2$ is fixed diametrically opposite it, at radius $r_2$, so that the two forces are equal:

  $$m_1 r_1 \omega^2 = m_2 r_2 \omega^2 \quad\Rightarrow\quad m_1 r_1 = m_2 r_2$$

  This holds at any speed. A larger radius allows a smaller balance mass.
figure:
  template: angular-positions
  with: {angle1: 0, radius1: 4, angle2: 180 deg, radius2: 5, added: 1}
  labels: {mass1: $m_1$ at $r_1$, mass2: $m_2$ at $r_2$}
  show: key
rubric:
  - {point: The mass exerts a centrifugal force on the shaft, marks: 0.5, terms: centrifugal}
  - {point: A second mass is fixed diametrically opposite, marks: 0.5, terms: opposite | 180}
  - {point: 'The forces are equal, so $m_1 r_1 = m_2 r_2$', marks: 1, terms: equal | m1r1 | m1 r1 | m2r2 | m2 r2}
scheme: Exp 1 + Equ 1
