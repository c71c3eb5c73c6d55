title: Partial balancing of the primary force
outcome: CO5
level: understand
question: >
  With a sketch, explain why the primary force of a single-cylinder engine is only partly balanced. Derive the
  resultant unbalanced force when a fraction $c$ of the reciprocating mass is balanced, and state the balance mass
  needed when there is a revolving mass as well.
answer: |
  The primary force $m\omega^2 r\cos\theta$ equals the component, along the line of stroke, of the centrifugal force of
  a mass $m$ imagined at the crank pin. A mass $B$ at radius $b$, opposite the crank, gives $B\omega^2 b\cos\theta$ the
  other way, and so cancels it if $B b = m r$.

  But $B$ also gives a force $B\omega^2 b\sin\theta$ perpendicular to the stroke, which nothing opposes. Its maximum is
  the same as before: the unbalance has only changed direction. As a compromise, only a fraction $c$, from about 0.5 to
  0.75, is balanced, so that $B b = c\,m r$. The unbalanced forces along the stroke and perpendicular to it are then

  $$F_H = (1 - c)\,m\omega^2 r\cos\theta, \qquad F_V = c\,m\omega^2 r\sin\theta$$

  and their resultant is

  $$F_R = m\omega^2 r\sqrt{(1 - c)^2\cos^2\theta + c^2\sin^2\theta}$$

  With $c = 0.5$ this is constant, at half the greatest primary force.

  A revolving mass $M$ at the crank radius is balanced in full, so that

  $$B b = (M + c\,m)\,r$$
figure:
  template: reciprocating-engine
  with: {angle: 50 deg}
  labels: {piston: $m$, crank: $r$, balance: $B$, arm: $b$}
  show: key
rubric:
  - {point: Slider-crank with the balance mass opposite the crank, part: Fig}
  - {point: The primary force as a component of a centrifugal force, part: Exp, terms: [primary, component]}
  - {point: An opposite mass cancels it if $B b = m r$, part: Exp, terms: opposite}
  - {point: An equal force appears across the stroke, part: Exp, terms: perpendicular | right angle | across | vertical}
  - {point: 'The compromise, $B b = c\,m r$', part: Exp, terms: compromise | fraction | partial}
  - {point: Force along the stroke, part: Derivation, terms: [along | horizontal, cos]}
  - {point: Force across the stroke, part: Derivation, terms: [perpendicular | across | vertical, sin]}
  - {point: Their resultant, part: Derivation, terms: resultant | residual}
  - {point: '$B b = (M + c\,m)\,r$', part: Derivation, terms: revolving | rotating}
scheme: Fig 2 + Exp 4 + Derivation 4
