title: Angular acceleration of a precessing rotor
outcome: CO5
level: understand
question: >
  The speed of a rotor and the direction of its axis are both changing. With a vector diagram, derive an expression
  for its angular acceleration.
answer: |
  In a short time $\delta t$ the angular velocity changes from $\omega$ (the vector Oa) to $\omega + \delta\omega$
  (the vector Ob), and the axis turns through $\delta\theta$. Resolve the change ab into two components: ac along the
  first position of the axis, and cb perpendicular to it.

  Along the axis, since $\cos\delta\theta$ tends to 1, the rate of change of speed is

  $$\alpha_t = \frac{(\omega + \delta\omega)\cos\delta\theta - \omega}{\delta t} \to \frac{d\omega}{dt}$$

  Perpendicular to the axis, since $\sin\delta\theta$ tends to $\delta\theta$ and $\delta\omega\,\delta\theta$ is
  negligible,

  $$\alpha_c = \frac{(\omega + \delta\omega)\sin\delta\theta}{\delta t} \to \omega\frac{d\theta}{dt} = \omega\omega_p$$

  where $\omega_p = d\theta/dt$ is the angular velocity of precession. The total is the vector sum,

  $$\alpha = \sqrt{\left(\frac{d\omega}{dt}\right)^2 + (\omega\omega_p)^2}$$

  The part $\omega\omega_p$ is the gyroscopic acceleration. It is present even when the speed is constant.
figure:
  template: spin-vector-change
  with: {growing: 1 > 0}
  labels: {before: $\omega$, after: $\omega + \delta\omega$}
  show: key
rubric:
  - {point: Vector diagram of the two angular velocities, marks: 1, part: Fig}
  - {point: Change resolved along and square to the axis, marks: 1, terms: resolve | component | components}
  - {point: 'Along the axis: $d\omega/dt$', marks: 1, terms: cos | dω/dt | dw/dt | change of speed}
  - {point: 'Square to the axis: $\omega\omega_p$', marks: 1, terms: precession | ωp | wp | dθ/dt}
  - {point: Total as the vector sum, marks: 1, terms: vector sum | resultant | total | sqrt}
scheme: Fig 1 + Derivation 4
