title: Couple of a skewed disc, derived
outcome: CO5
level: analyse
question: >
  A thin uniform disc of mass $m$ and radius $r$ is fixed centrally on a shaft, with its polar axis at an angle
  $\theta$ to the shaft. Derive the gyroscopic couple when the shaft turns at $\omega$, and state its effect.
answer: |
  Resolve $\omega$ into the components $\omega\cos\theta$ about the polar axis and $\omega\sin\theta$ about a diameter.
  For a thin disc the moments of inertia about these axes are

  $$I_p = \frac{m r^2}{2}, \qquad I_d = \frac{m r^2}{4}$$

  The spin about the polar axis, precessed about the diameter, gives the couple

  $$C_1 = I_p\,(\omega\cos\theta)(\omega\sin\theta) = \frac{1}{2} I_p\,\omega^2\sin 2\theta$$

  The spin about the diameter, precessed about the polar axis, gives a couple of the opposite sense,

  $$C_2 = I_d\,(\omega\sin\theta)(\omega\cos\theta) = \frac{1}{2} I_d\,\omega^2\sin 2\theta$$

  The net couple is

  $$C = \frac{1}{2}(I_p - I_d)\,\omega^2\sin 2\theta = \frac{m r^2\omega^2}{8}\sin 2\theta$$

  It tends to set the disc square to the shaft. It turns with the shaft, and the bearings must carry it.
figure: {template: skewed-disc, with: {resolved: 1 > 0}, show: key}
rubric:
  - {point: $\omega$ resolved about the polar axis and a diameter, marks: 1, terms: resolve | component | components}
  - {point: The two moments of inertia, marks: 1, terms: [inertia | Ip, polar | diameter | diametral]}
  - {point: Couple of the polar spin, marks: 1, terms: [polar, couple | torque]}
  - {point: Opposing couple of the spin about a diameter, marks: 1, terms: opposite | opposing | subtract | minus}
  - {point: Net couple and its effect, marks: 1, terms: [net | resultant | total, square | perpendicular | bearing]}
scheme: Derivation 5
