title: Gyroscopic effect on a four-wheeler
outcome: CO5
level: understand
question: >
  Explain the gyroscopic effect on a four-wheeled vehicle that rounds a level curve, the axis of its engine being
  parallel to the axles. How does it alter the loads on the wheels?
answer: |
  At speed $v$ on a curve of radius $R$, wheels of radius $r$ spin at $v/r$ and precess about the vertical at $v/R$. If
  each has a moment of inertia $I_w$, the couple of the four wheels is

  $$C_w = 4 I_w\,\frac{v}{r}\,\frac{v}{R} = \frac{4 I_w v^2}{rR}$$

  The engine, of moment of inertia $I_e$, turns $G$ times as fast as the wheels, $G$ being the gear ratio. Its couple is

  $$C_e = \frac{G I_e v^2}{rR}$$

  The net couple is $C = C_w + C_e$ if the engine turns in the same sense as the wheels, and $C = C_w - C_e$ if it turns
  in the opposite sense.

  A positive $C$ tends to tip the vehicle outward. On a track of width $w$, the load on each outer wheel rises by
  $C/(2w)$ and the load on each inner wheel falls by as much.
rubric:
  - {point: The wheels spin at $v/r$ and precess at $v/R$, marks: 1, terms: precess | precession | v/R}
  - {point: Couple of the four wheels, marks: 1, terms: [wheels | wheel, four | 4, couple | torque]}
  - {point: Couple of the engine, marks: 1, terms: [engine, gear ratio | G]}
  - {point: 'Added or subtracted, by the sense of the engine', marks: 1, terms: same | opposite | ± | plus or minus}
  - {point: Outer wheels gain and inner wheels lose $C/(2w)$, marks: 1, terms: [outer | outside, inner | inside]}
scheme: Exp 5
