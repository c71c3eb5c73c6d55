title: Effort to raise a load with a screw jack, derived
outcome: CO2
level: understand
question: >
  A screw jack has a single-start square thread. With a diagram of the forces, derive an expression for the effort
  needed at the mean radius of the thread to raise a load $W$. Hence find the effort at the end of a lever, allowing
  for friction at the collar.
answer: |
  One turn of a thread of pitch $p$ and mean diameter $d$ unrolls into an inclined plane, whose slope is the helix angle
  $\alpha$:

  $$\tan\alpha = \frac{p}{\pi d}$$

  Raising the load is like pushing it up this plane with a horizontal effort $P$. The other forces are the load $W$,
  the normal reaction $R_N$, and the friction $\mu R_N$ down the slope. Resolving along the plane and perpendicular to
  it,

  $$P\cos\alpha = W\sin\alpha + \mu R_N, \qquad R_N = W\cos\alpha + P\sin\alpha$$

  Substitute for $R_N$ and collect the terms in $P$:

  $$P(\cos\alpha - \mu\sin\alpha) = W(\sin\alpha + \mu\cos\alpha)$$

  Divide by $\cos\alpha$, and put $\mu = \tan\phi$, where $\phi$ is the angle of friction:

  $$P = W\,\frac{\tan\alpha + \tan\phi}{1 - \tan\alpha\tan\phi} = W\tan(\alpha + \phi)$$

  The torque at the thread is $P d/2$. A collar of mean radius $R_c$ and coefficient of friction $\mu_c$ adds
  $\mu_c W R_c$. So the effort $P_1$ at the end of a lever of length $L$ is

  $$P_1 = \frac{T}{L} = \frac{1}{L}\left(W\tan(\alpha + \phi)\,\frac{d}{2} + \mu_c W R_c\right)$$
figure: {template: screw-thread-forces, show: key}
rubric:
  - {point: 'The incline, with $W$, $P$, $R_N$ and $\mu R_N$ down the slope', part: Fig}
  - point: The thread as an incline, $\tan\alpha = p/(\pi d)$
    part: Derivation
    marks: 1
    terms: [incline | inclined | slope | helix]
  - {point: Forces resolved along the plane, part: Derivation, marks: 1.5, terms: [along | parallel]}
  - {point: Forces resolved across the plane, part: Derivation, marks: 1.5, terms: [perpendicular | across | normal to]}
  - point: With $\mu = \tan\phi$, $P = W\tan(\alpha + \phi)$
    part: Derivation
    marks: 2
    terms: [tan, angle of friction | friction angle | φ | phi]
  - {point: 'Torque with the collar, and effort $T/L$', part: Derivation, marks: 2, terms: [collar, lever | handle]}
scheme: Fig 2 + Derivation 8
