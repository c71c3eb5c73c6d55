title: Gyroscopic couple, derived
outcome: CO5
level: understand
question: Define the gyroscopic couple. With a sketch, derive an expression for its magnitude.
answer: |
  The **gyroscopic couple** is the couple that must act on a spinning body to turn its axis of spin.

  Let a disc of moment of inertia $I$ spin at $\omega$ about the $x$ axis, and let that axis precess about the $z$
  axis. The angular momentum $I\omega$ is the vector Oa. In a short time $\delta t$ it turns through a small angle
  $\delta\theta$ to Ob, keeping its length. The change of angular momentum is

  $$\mathrm{ab} = I\omega\,\delta\theta$$

  and in the limit it is perpendicular to the axis of spin, along $y$. A couple equals the rate of change of angular
  momentum, so

  $$C = I\omega\,\frac{d\theta}{dt} = I\,\omega\,\omega_p$$

  where $\omega_p = d\theta/dt$ is the angular velocity of precession. The axes of spin, precession and couple are at
  right angles to one another.
figure:
  - {template: gyroscope-axes, show: key}
  - template: spin-vector-change
    with: {growing: 1 < 0}
    labels: {before: $I\omega$, after: $I\omega$, change: '$I\omega\,\delta\theta$'}
    caption: Angular momentum, seen from above
    show: key
rubric:
  - point: The couple needed to turn the axis of spin
    marks: 1
    part: Def
    terms: [couple | torque, axis, turn | precess | precession | change]
  - {point: 'Axes of spin, precession and couple at right angles', marks: 1, part: Fig}
  - {point: Angular momentum $I\omega$ turns through $\delta\theta$, marks: 1, terms: angular momentum | Iω | Iw}
  - {point: 'Its change is $I\omega\,\delta\theta$', marks: 1, terms: [change, momentum]}
  - {point: $C = I\omega\omega_p$, marks: 1, terms: [rate of change | dθ/dt, precession | ωp | wp]}
scheme: Def 1 + Fig 1 + Derivation 3
