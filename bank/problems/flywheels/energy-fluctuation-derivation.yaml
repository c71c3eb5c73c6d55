title: Fluctuation of energy, derived
outcome: CO4
level: understand
question: >
  Prove that the greatest fluctuation of energy of a flywheel is $\Delta E = 2 E C_s$, where $E$ is its kinetic energy
  at the mean speed and $C_s$ is the coefficient of fluctuation of speed. Write the result also in terms of the speed
  in rpm, and for a thin rim.
answer: |
  A flywheel of mass $m$ and radius of gyration $k$ has a moment of inertia $I = mk^2$. At the mean speed $\omega$ its
  kinetic energy is $E = I\omega^2/2$. Between the maximum speed $\omega_1$ and the minimum speed $\omega_2$,

  $$\Delta E = \frac{1}{2} I(\omega_1^2 - \omega_2^2) = I\,\frac{\omega_1 + \omega_2}{2}\,(\omega_1 - \omega_2)$$

  The mean speed is $\omega = (\omega_1 + \omega_2)/2$, and the coefficient is $C_s = (\omega_1 - \omega_2)/\omega$. So

  $$\Delta E = I\omega(\omega_1 - \omega_2) = I\omega^2 C_s = 2 E C_s$$

  With the speed $N$ in rpm, $\omega = 2\pi N/60$. For a thin rim moving at speed $v$, $k\omega = v$. Hence

  $$\Delta E = \frac{\pi^2}{900}\,m k^2 N^2 C_s = m v^2 C_s$$
rubric:
  - {point: $I = mk^2$ and $E = I\omega^2/2$, marks: 1, terms: kinetic energy | KE | inertia | Iω² | Iw²}
  - point: $\Delta E$ as the difference of two kinetic energies
    marks: 1
    terms: [maximum | highest | max | ω1 | w1, minimum | lowest | min | ω2 | w2]
  - {point: 'Mean speed put in: $\Delta E = I\omega(\omega_1 - \omega_2)$', marks: 1, terms: mean | average | ω1 + ω2}
  - {point: $\Delta E = I\omega^2 C_s = 2EC_s$, marks: 1, terms: coefficient | Cs | Ks}
  - {point: The forms in rpm and for a thin rim, marks: 1, terms: [rpm | 900 | 60, rim | mv]}
scheme: Derivation 5
