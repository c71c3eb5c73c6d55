title: Ratio of belt tensions, derived
outcome: CO3
level: understand
question: >
  A flat belt with an angle of lap $\theta$ is about to slip on its pulley. Draw the forces on a small element of the
  belt, and prove that $T_1/T_2 = e^{\mu\theta}$. Ignore centrifugal tension.
answer: |
  Take an element of the belt that subtends a small angle $d\theta$ at the centre. It is held by the tensions $T$ and
  $T + dT$ at its ends, the normal reaction $R_N$ of the pulley, and the limiting friction $\mu R_N$.

  Resolving radially, with $\sin(d\theta/2) \approx d\theta/2$ and the product $dT\,d\theta$ neglected,

  $$R_N = (T + dT)\sin\frac{d\theta}{2} + T\sin\frac{d\theta}{2} = T\,d\theta$$

  Resolving tangentially, with $\cos(d\theta/2) \approx 1$,

  $$\mu R_N = (T + dT)\cos\frac{d\theta}{2} - T\cos\frac{d\theta}{2} = dT$$

  Eliminating $R_N$ gives $dT/T = \mu\,d\theta$. Integrating over the lap, from the slack side to the tight side,

  $$\int_{T_2}^{T_1}\frac{dT}{T} = \mu\int_0^{\theta} d\theta \quad\Rightarrow\quad \ln\frac{T_1}{T_2} = \mu\theta
  \quad\Rightarrow\quad \frac{T_1}{T_2} = e^{\mu\theta}$$

  where $\theta$ is in radians.
figure: {template: belt-element, show: key}
rubric:
  - {point: 'The element, with $T$, $T + dT$, $R_N$ and $\mu R_N$', part: Fig}
  - {point: 'Radial balance: $R_N = T\,d\theta$', part: Derivation, marks: 1, terms: [radial | radially | sin]}
  - {point: 'Tangential balance: $\mu R_N = dT$', part: Derivation, marks: 1, terms: [tangential | tangentially | cos]}
  - {point: '$dT/T = \mu\,d\theta$', part: Derivation, marks: 1, terms: [dT/T | δT/T | eliminating | equating]}
  - point: Integration over the lap, and the result
    part: Derivation
    marks: 1
    terms: [integrate | integrating | integration | ∫, ln | log | μθ]
scheme: Fig 1 + Derivation 4
