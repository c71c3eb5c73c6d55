title: Gyroscopic effect on an aeroplane
outcome: CO5
level: understand
question: >
  With a vector diagram, explain the gyroscopic effect on an aeroplane in a level turn to the left and to the right.
  Take the propeller to turn clockwise when seen from the rear, and say what changes if it turns the other way.
answer: |
  The engine and propeller spin at $\omega$ about the fore-and-aft axis. A turn of radius $R$ at speed $v$ makes that
  axis precess about the vertical at $\omega_p = v/R$. The gyroscopic couple acts in the vertical fore-and-aft plane:

  $$C = I\omega\omega_p = \frac{I\omega v}{R}$$

  For a spin that is clockwise from the rear, the angular momentum vector points forward. In a **left turn** its tip
  moves to the left, which is the direction of the active couple. The aeroplane feels the opposite, reactive couple,
  which **raises the nose** and dips the tail. In a **right turn** the couple **dips the nose** and raises the tail.

  If the propeller turns the other way, both effects are reversed: the nose dips in a left turn and rises in a right.
figure:
  - {template: aeroplane-plan, with: {to_left: 1 > 0}, labels: {turn: Left turn}, show: key}
  - template: precession-vectors
    with: {rightward: 1 > 0, upward: 1 > 0}
    labels: {left: tail, right: nose, up: pilot's left, down: pilot's right}
    caption: A left turn, seen from above
    show: key
rubric:
  - {point: Vector diagram with the active and reactive couples, marks: 1, part: Fig}
  - {point: The turn precesses the spin axis about the vertical, marks: 1, terms: precess | precession | ωp | wp}
  - {point: $C = I\omega v/R$, marks: 1, terms: [couple | torque, v/R | ωp | wp | vertical]}
  - point: A left turn raises the nose; a right turn dips it
    marks: 1
    terms: [nose, raise | raises | rise | lift | up, dip | dips | lower | down]
  - {point: Reversing the spin reverses the effect, marks: 1, terms: reverse | reverses | reversed | opposite}
scheme: Fig 1 + Exp 4
