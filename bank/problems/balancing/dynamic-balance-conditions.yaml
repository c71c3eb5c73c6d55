title: Conditions for dynamic balance
outcome: CO5
level: remember
question: State the two conditions for the dynamic balance of masses that rotate in different planes.
answer: |
  1. The resultant centrifugal force must be zero: the vector sum of $m r$ is zero, and the force polygon closes.
  2. The resultant couple about any reference plane must be zero: the vector sum of $m r l$ is zero, and the couple
     polygon closes.
rubric:
  - {point: No resultant force, terms: [force | mr | ΣF, zero | 0 | close | closed | nil | no resultant | balanced]}
  - {point: No resultant couple,
     terms: [couple | moment | mrl | ΣM, zero | 0 | close | closed | nil | no resultant | balanced]}
scheme: 1x2
