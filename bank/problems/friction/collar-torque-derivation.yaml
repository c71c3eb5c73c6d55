title: Friction torque of a flat collar, derived
outcome: CO2
level: understand
question: >
  A flat collar of outer radius $r_1$ and inner radius $r_2$ carries an axial load $W$. With a sketch, derive its
  friction torque for uniform pressure. What changes if several such collars share the load?
answer: |
  The load is spread evenly over the area of the face, so the pressure is

  $$p = \frac{W}{\pi (r_1^2 - r_2^2)}$$

  A thin ring of radius $r$ and width $dr$ carries a load $2\pi p\,r\,dr$, and its friction torque is
  $dT = 2\pi\mu\,p\,r^2\,dr$. Integrating over the face,

  $$T = 2\pi\mu\,p\int_{r_2}^{r_1} r^2\,dr = \frac{2}{3}\pi\mu\,p\,(r_1^3 - r_2^3)
  = \frac{2}{3}\,\mu W\,\frac{r_1^3 - r_2^3}{r_1^2 - r_2^2}$$

  With $n$ collars each carries $W/n$. The pressure falls to $p/n$, but the total torque is unchanged.
figure: {template: collar-bearing, with: {collars: 1, inner: 0.45, ring: 1}, show: key}
rubric:
  - {point: 'The collar, with a ring of radius $r$ and width $dr$', part: Fig}
  - {point: 'Pressure $p = W/(\pi (r_1^2 - r_2^2))$', part: Derivation, marks: 1, terms: [pressure | p = W]}
  - {point: Torque on the ring, part: Derivation, marks: 1, terms: [ring | element | strip, torque | moment]}
  - point: Integration from $r_2$ to $r_1$, and the result
    part: Derivation
    marks: 1.5
    terms: [integrate | integrating | integration | ∫]
  - point: More collars lower the pressure, not the torque
    part: Derivation
    marks: 0.5
    terms: [collars, unchanged | same | independent | no effect | not change | not depend | not affect]
scheme: Fig 1 + Derivation 4
