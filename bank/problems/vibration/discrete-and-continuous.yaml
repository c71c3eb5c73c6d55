title: Discrete and continuous systems
outcome: CO5
level: understand
question: Distinguish between a discrete and a continuous vibrating system, with an example of each.
answer: >
  A **discrete** (lumped) system has a finite number of degrees of freedom, as with masses on light springs. In a
  **continuous** (distributed) system the mass and elasticity are spread out, so it has an infinite number, as with a
  cantilever or a simply supported beam.
rubric:
  - {point: 'Discrete: finite degrees of freedom, with an example', marks: 1,
     terms: [finite | lumped | limited, spring | pendulum | rotor | disc]}
  - {point: 'Continuous: infinitely many, with an example', marks: 1,
     terms: [infinite | infinitely | distributed | spread, beam | cantilever | string | plate | rod | shaft]}
scheme: 1x2
