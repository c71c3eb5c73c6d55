title: Shaft and axle
outcome: CO2
level: understand
question: How does a shaft differ from an axle? Mention the kind of load that each carries.
answer: >
  A **shaft** rotates and transmits power, so it carries torsion, usually with bending as well. An **axle** only
  supports a rotating part such as a wheel. It transmits no torque, may be stationary, and carries bending alone.
rubric:
  - {point: 'A shaft transmits power, so it is in torsion', marks: 1, terms: [shaft, torque | torsion | twisting]}
  - {point: 'An axle only supports, so it is in bending', marks: 1, terms: [axle, bending]}
scheme: 1x2
