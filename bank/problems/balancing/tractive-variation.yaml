title: Variation of tractive effort, derived
outcome: CO5
level: understand
question: >
  What is the variation of tractive effort of a locomotive? Derive its greatest value for two cylinders with cranks at
  right angles, when a fraction $c$ of each reciprocating mass is balanced.
answer: |
  The **variation of tractive effort** is the resultant unbalanced force of the two cylinders along the line of stroke.

  Let $F = (1 - c)\,m\omega^2 r$, where $m$ is the reciprocating mass per cylinder and $r$ the crank radius. With
  cranks at $\theta$ and $90^\circ + \theta$, the unbalanced forces are $F\cos\theta$ and $-F\sin\theta$. Their sum is

  $$F_T = F(\cos\theta - \sin\theta)$$

  For a maximum or minimum its derivative is zero:

  $$-\sin\theta - \cos\theta = 0 \quad\Rightarrow\quad \tan\theta = -1$$

  So $\theta$ is 135° or 315°, and the greatest variation is

  $$F_T = \pm\sqrt{2}\,(1 - c)\,m\omega^2 r$$
rubric:
  - {point: Resultant unbalanced force along the stroke, marks: 1, terms: [unbalanced | resultant, stroke]}
  - {point: Force of each cylinder, marks: 1, terms: [cos, 90 | sin]}
  - {point: 'Their sum, $F(\cos\theta - \sin\theta)$', marks: 1, terms: [sum | resultant | total | add, sin]}
  - {point: Extremes at 135° and 315°, marks: 1, terms: 135 | 315}
  - {point: '$\pm\sqrt{2}\,(1 - c)\,m\omega^2 r$', marks: 1, terms: √2 | sqrt | root 2 | 1.414}
scheme: Def 1 + Derivation 4
