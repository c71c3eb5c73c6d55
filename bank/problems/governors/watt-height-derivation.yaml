title: Height of a Watt governor, derived
outcome: CO4
level: understand
question: >
  What is meant by the height of a governor? Derive an expression for the height of a Watt governor in terms
  of its speed, stating your assumptions.
answer: |
  The **height** $h$ is the vertical distance from the plane of the balls to the point where the arms, produced
  if need be, meet the axis of the spindle.

  Take the arms and sleeve as massless and frictionless, so that the lower links carry no force. A ball of mass
  $m$ at radius $r$ is then held by its weight $mg$, the centrifugal force $m r \omega^2$ and the tension $T$ in
  the arm, which makes an angle $\theta$ with the vertical:

  $$T\cos\theta = m g, \qquad T\sin\theta = m r \omega^2$$

  Dividing one by the other, and putting $\tan\theta = r/h$,

  $$\frac{r}{h} = \frac{r\omega^2}{g} \quad\Rightarrow\quad h = \frac{g}{\omega^2} \approx \frac{895}{N^2}\ \text{m}$$

  with $N$ in rpm. The height depends on neither the mass of the balls nor the length of the arms.
figure: {template: watt-governor-forces, show: key}
rubric:
  - point: Height runs from the plane of the balls to where the arms meet the axis
    marks: 1
    terms: [ball, axis | spindle]
  - point: Arms and sleeve taken as massless and frictionless
    marks: 0.5
    terms: [massless | weightless | neglect | negligible | ignore | light]
  - point: 'The three forces on a ball: weight, centrifugal force and tension'
    marks: 1
    terms: [weight | mg, centrifugal | Fc, tension]
  - {point: 'Equilibrium of the ball, with $\tan\theta = r/h$', marks: 1.5, terms: [tan | moment]}
  - {point: '$h = g/\omega^2$, whatever the ball mass', marks: 1, terms: [895 | g/ω | g/w | g/omega]}
scheme: Def 1 + Derivation 4
