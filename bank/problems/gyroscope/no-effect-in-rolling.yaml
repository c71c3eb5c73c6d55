title: No gyroscopic effect in rolling
outcome: CO5
level: understand
question: Why does a ship whose rotor lies fore and aft feel no gyroscopic effect when it rolls?
answer: >
  The ship rolls about its fore-and-aft axis, which is parallel to the axis of the rotor. So the axis of spin keeps its
  direction, and the angular momentum does not change. There is no precession, and the couple $I\omega\omega_p$ is zero.
rubric:
  - {point: The axes of roll and spin are parallel, marks: 1, terms: parallel | same axis | coincide | same line}
  - point: The spin axis keeps its direction
    marks: 0.5
    terms: direction | angular momentum | no precession | not precess
  - {point: So there is no couple, marks: 0.5, terms: zero | no couple | no gyroscopic couple | no torque | no effect}
scheme: Exp 2
