title: Static and dynamic balance
outcome: CO5
level: understand
question: Define static balance and dynamic balance. Does either one ensure the other?
answer: |
  A rotor is in **static balance** when its centre of mass lies on the axis, so that the centrifugal forces add up to
  zero. It is in **dynamic balance** when the forces add up to zero and so do their couples about any plane.

  Dynamic balance includes static balance. The reverse is not true when the masses are in different planes.
rubric:
  - point: 'Static: centre of mass on the axis, or no resultant force'
    marks: 0.5
    terms: [static, axis | force]
  - {point: 'Dynamic: no resultant force and no resultant couple', marks: 1, terms: [dynamic, couple | moment]}
  - point: Dynamic balance ensures static balance, but not the reverse
    marks: 0.5
    terms: [includes | ensures | implies | also | always | vice versa | converse]
scheme: Def 1.5 + Exp 0.5
