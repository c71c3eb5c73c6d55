title: Mechanical advantage of a screw, derived
outcome: CO2
level: understand
question: >
  A square-threaded screw is turned by a lever to raise a load. Derive an expression for its mechanical advantage,
  ignoring friction at the collar.
answer: |
  A thread of mean diameter $d$ acts as an inclined plane, whose slope is the helix angle $\alpha$. Let $\phi$ be the
  angle of friction, so that $\mu = \tan\phi$. A horizontal effort $P$ at the mean radius pushes the load $W$ up the
  plane. Resolving along the plane and across it,

  $$P\cos\alpha = W\sin\alpha + \mu R_N, \qquad R_N = W\cos\alpha + P\sin\alpha$$

  Eliminating $R_N$ gives $P = W\tan(\alpha + \phi)$. An effort $P_1$ on a lever of length $L$ must give the same
  torque, so $P_1 L = P d/2$. The mechanical advantage is the load over the effort:

  $$\mathrm{MA} = \frac{W}{P_1} = \frac{2 L W}{P d} = \frac{2L}{d\tan(\alpha + \phi)}$$

  For an effort at the mean radius, $L = d/2$ and this becomes $\cot(\alpha + \phi)$.
figure: {template: screw-thread-forces, show: key}
rubric:
  - {point: The thread as an incline of angle $\alpha$, marks: 1, terms: [incline | inclined | slope | helix]}
  - {point: 'Balance of forces gives $P = W\tan(\alpha + \phi)$', marks: 1.5, terms: [tan]}
  - {point: 'Equal torques, $P_1 L = P d/2$', marks: 1, terms: [lever | handle, torque | moment]}
  - point: $\mathrm{MA} = W/P_1 = 2L/(d\tan(\alpha + \phi))$
    marks: 1.5
    terms: [mechanical advantage | MA, 2L | cot]
scheme: Derivation 5
