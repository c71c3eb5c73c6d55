title: Stability of a two-wheeler on a curve
outcome: CO5
level: analyse
question: >
  Why must the rider of a two-wheeler lean on a curve? With a sketch, and allowing for the gyroscopic couple, derive
  the relation between the speed and the angle of heel.
answer: |
  Let machine and rider have mass $m$, with their centre of mass at height $h$ when upright. They lean at $\theta$ from
  the vertical, at speed $v$ on a level curve of radius $R$. The wheels have radius $r$ and moment of inertia $I_w$
  each, and the engine ($I_e$) turns $G$ times as fast. The angular momentum of spin is

  $$H = (2 I_w \pm G I_e)\,\frac{v}{r}$$

  with the plus sign if the engine turns the same way as the wheels. Only its horizontal part, $H\cos\theta$, is made to
  precess at $v/R$. The gyroscopic couple and the centrifugal couple about the line of contact O are

  $$C_g = (2 I_w \pm G I_e)\,\frac{v^2}{rR}\cos\theta, \qquad C_c = \frac{m v^2}{R}\,h\cos\theta$$

  Together they tend to overturn the machine outward. The rider therefore leans inward, so that the weight gives a
  balancing couple $m g h\sin\theta$. For equilibrium, $m g h\sin\theta = C_g + C_c$, or

  $$\tan\theta = \frac{v^2}{m g h R}\left(\frac{2 I_w \pm G I_e}{r} + m h\right)$$

  The limiting speed for a given angle of heel is therefore

  $$v = \sqrt{\frac{m g h R\tan\theta}{(2 I_w \pm G I_e)/r + m h}}$$
figure: {template: two-wheeler-heel, with: {heel: 30 deg}, show: key}
rubric:
  - {point: Leaning machine with its forces, marks: 2, part: Fig}
  - {point: Angular momentum of the wheels and engine, marks: 1, terms: [wheel | wheels, engine]}
  - {point: 'Gyroscopic couple, outward', marks: 1.5, terms: [gyroscopic, cos | precess | precession]}
  - {point: 'Centrifugal couple, outward', marks: 1.5, terms: centrifugal}
  - {point: Leaning inward lets the weight balance them, marks: 1.5, terms: [weight | mg, inward | inwards | balance]}
  - {point: Equilibrium gives $\tan\theta$, marks: 1.5, terms: equilibrium | tan | equating}
  - {point: Speed for a given angle of heel, marks: 1, terms: [speed | velocity, heel | angle | lean]}
scheme: Fig 2 + Derivation 8
