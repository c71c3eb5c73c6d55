title: Friction torque of a flat pivot, derived
outcome: CO2
level: understand
question: >
  A flat pivot of radius $R$ carries an axial load $W$. With a sketch, derive its friction torque assuming (a) uniform
  pressure and (b) uniform wear, and compare the two results.
answer: |
  Take a thin ring of radius $r$ and width $dr$, on which the pressure is $p$. Its area is $2\pi r\,dr$, so the load on
  it and its friction torque are

  $$dW = 2\pi p\,r\,dr, \qquad dT = \mu\,r\,dW = 2\pi\mu\,p\,r^2\,dr$$

  **(a) Uniform pressure.** Here $p = W/(\pi R^2)$ everywhere. Integrating over the face,

  $$T = 2\pi\mu\,p\int_0^R r^2\,dr = \frac{2}{3}\pi\mu\,p\,R^3 = \frac{2}{3}\,\mu W R$$

  **(b) Uniform wear.** Wear is proportional to the pressure times the rubbing speed, so $p\,r = C$, a constant. Then

  $$W = \int_0^R 2\pi C\,dr = 2\pi C R \quad\Rightarrow\quad C = \frac{W}{2\pi R}$$

  $$T = 2\pi\mu\,C\int_0^R r\,dr = \pi\mu\,C R^2 = \frac{1}{2}\,\mu W R$$

  The torque under uniform wear is less: it is three quarters of that under uniform pressure.
figure: {template: pivot-bearing, with: {ring: 1}, labels: {outer: $R$}, show: key}
rubric:
  - {point: 'The pivot, with a ring of radius $r$ and width $dr$', part: Fig}
  - {point: Load and torque on the ring, part: Derivation, marks: 2, terms: [ring | element | strip, torque | moment]}
  - point: 'Uniform pressure: $T = \frac{2}{3}\mu W R$'
    part: Derivation
    marks: 2.5
    terms: [uniform pressure, integrate | integrating | integration | ∫]
  - point: 'Uniform wear: $p\,r = C$ and $W = 2\pi C R$'
    part: Derivation
    marks: 1.5
    terms: [wear, constant | pr = C | p.r = C]
  - {point: '$T = \frac{1}{2}\mu W R$', part: Derivation, marks: 1.5, terms: [uniform wear, torque]}
  - point: Uniform wear gives three quarters of the torque
    part: Derivation
    marks: 0.5
    terms: [three quarters | three fourths | 3/4 | 0.75 | less | smaller | lower]
scheme: Fig 2 + Derivation 8
