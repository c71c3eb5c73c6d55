title: Swaying couple, derived
outcome: CO5
level: understand
question: >
  Define the swaying couple of a locomotive. Derive its greatest value for two cylinders a distance $a$ apart, with
  cranks at right angles, when a fraction $c$ of each reciprocating mass is balanced.
answer: |
  The **swaying couple** is the moment of the unbalanced forces of the two cylinders about a vertical axis through the
  centre line. It swings the leading wheels from side to side.

  Let $F = (1 - c)\,m\omega^2 r$, where $m$ is the reciprocating mass per cylinder and $r$ the crank radius. With
  cranks at $\theta$ and $90^\circ + \theta$, the forces act $a/2$ either side of the centre line, and their moment is

  $$C_S = F\,\frac{a}{2}\,[\cos\theta - \cos(90^\circ + \theta)] = F\,\frac{a}{2}\,(\cos\theta + \sin\theta)$$

  For a maximum or minimum its derivative is zero:

  $$-\sin\theta + \cos\theta = 0 \quad\Rightarrow\quad \tan\theta = 1$$

  So $\theta$ is 45° or 225°, and the greatest swaying couple is

  $$C_S = \pm\frac{a}{\sqrt{2}}\,(1 - c)\,m\omega^2 r$$
figure:
  template: locomotive-plan
  with: {cylinders: 750, wheels: 1500}
  labels: {wheels: Wheel spacing, force1: $F\cos(90^\circ + \theta)$, force2: $F\cos\theta$}
  show: key
rubric:
  - {point: Moment of the unbalanced forces about the centre line, marks: 1, terms: [unbalanced, centre | vertical]}
  - {point: It swings the engine from side to side, marks: 0.5, terms: side | swing | sways | clockwise}
  - {point: 'The couple is $F(a/2)(\cos\theta + \sin\theta)$', marks: 1.5, terms: [cos, sin]}
  - {point: Extremes at 45° and 225°, marks: 1, terms: 45 | 225}
  - {point: '$\pm(1 - c)\,m\omega^2 r\,a/\sqrt{2}$', marks: 1, terms: √2 | sqrt | root 2 | 1.414 | 0.707}
scheme: Def 1.5 + Derivation 3.5
