title: Friction torque of a conical pivot, derived
outcome: CO2
level: understand
question: >
  A conical pivot of radius $R$ and semi-angle $\alpha$ carries an axial load $W$. With a sketch, derive its friction
  torque assuming (a) uniform pressure and (b) uniform wear.
answer: |
  Take a thin ring of radius $r$ and radial width $dr$, on which the normal pressure is $p$. Its width along the slant
  is $dr/\sin\alpha$, so the normal load on it, and the axial part of that load, are

  $$dW_n = \frac{2\pi p\,r\,dr}{\sin\alpha}, \qquad dW = dW_n \sin\alpha = 2\pi p\,r\,dr$$

  The friction torque on the ring is

  $$dT = \mu\,r\,dW_n = \frac{2\pi\mu\,p\,r^2\,dr}{\sin\alpha}$$

  **(a) Uniform pressure.** Integrating $dW$ gives $W = \pi p R^2$.

  $$T = \frac{2\pi\mu\,p}{\sin\alpha}\int_0^R r^2\,dr = \frac{2\pi\mu\,p\,R^3}{3\sin\alpha}
  = \frac{2}{3}\,\frac{\mu W R}{\sin\alpha}$$

  **(b) Uniform wear.** Here $p\,r = C$, a constant, and integrating $dW$ gives $W = 2\pi C R$.

  $$T = \frac{2\pi\mu\,C}{\sin\alpha}\int_0^R r\,dr = \frac{\pi\mu\,C R^2}{\sin\alpha}
  = \frac{1}{2}\,\frac{\mu W R}{\sin\alpha}$$
figure:
  template: pivot-bearing
  with: {semi_angle: 45 deg, ring: 1}
  labels: {outer: $R$, angle: $2\alpha$}
  show: key
rubric:
  - {point: 'The cone, with a ring of radius $r$ and width $dr$', part: Fig}
  - point: Slant width, normal load and axial load of the ring
    part: Derivation
    marks: 2
    terms: [normal, sin | cosec]
  - {point: Torque on the ring, part: Derivation, marks: 1, terms: [ring | element | strip, torque | moment]}
  - point: 'Uniform pressure: $T = \frac{2}{3}\mu W R/\sin\alpha$'
    part: Derivation
    marks: 2.5
    terms: [uniform pressure, integrate | integrating | integration | ∫]
  - point: 'Uniform wear: $T = \frac{1}{2}\mu W R/\sin\alpha$'
    part: Derivation
    marks: 2.5
    terms: [wear, constant | pr = C | p.r = C]
scheme: Fig 2 + Derivation 8
