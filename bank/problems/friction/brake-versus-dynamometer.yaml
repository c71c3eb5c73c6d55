title: Brake and dynamometer compared
outcome: CO2
level: understand
question: How does a dynamometer differ from a brake?
answer: >
  A **brake** applies friction to slow or stop a machine; it measures nothing. A **dynamometer** measures the torque
  of a running machine, which with the speed gives its power. It may absorb that power or pass it on to a load.
rubric:
  - {point: A brake only slows or stops a machine, terms: [brake, slow | stop | retard | reduce speed]}
  - point: A dynamometer measures torque, and so power
    terms: [measure | measurement | find | determine, torque | power | frictional resistance]
scheme: 1x2
