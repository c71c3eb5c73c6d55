title: Gyroscope and gyroscopic effect
outcome: CO5
level: remember
question: What is a gyroscope? What is meant by the gyroscopic effect, and where is it met?
answer: |
  A **gyroscope** is a spinning rotor, so mounted that outside forces are free to tilt or swing its axis.

  When the axis of spin is turned about a second axis perpendicular to it, a couple arises about the third axis. The
  action of the reactive couple on the body that carries the rotor is the **gyroscopic effect**. It is met in
  aeroplanes, ships and road vehicles when they turn.
rubric:
  - point: A spinning body whose axis is free to move
    marks: 0.5
    terms: [spinning | spin | rotating | rotor, axis | free]
  - point: Turning the spin axis brings in a couple about the third axis
    marks: 0.5
    terms: [couple | torque, turn | turned | precession | precess | direction]
  - {point: The effect is that of the reactive couple on the support, marks: 0.5, terms: reactive | reaction}
  - point: An example of where it is met
    marks: 0.5
    terms: aeroplane | airplane | aircraft | ship | vehicle | car | motorcycle | automobile | two wheeler
scheme: Def 2
