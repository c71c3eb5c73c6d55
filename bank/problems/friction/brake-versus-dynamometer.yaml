title: Brake and dynamometer compared
outcome: CO2
level: understand
question: How does a dynamometer differ from a brake?
answer: >
  A **brake** only slows or stops a machine, and measures nothing. A **dynamometer** measures the torque of a running
  machine, which with the speed gives its power. Some kinds waste that power as heat, and others transmit it to a load.
rubric:
  - {point: A brake only slows or stops a machine, terms: [brake, slow | stop | retard | reduce speed]}
  - point: A dynamometer measures torque, and so power
    terms: [measure | measurement | find | determine, torque | power | frictional resistance]
scheme: 1x2
