title: Mechanism and machine
outcome: CO1
level: understand
question: How does a mechanism differ from a machine?
answer: >
  A **mechanism** is a kinematic chain with one link fixed; its purpose is to transmit or change motion, as in a
  clock. A **machine** is one or more mechanisms built to transmit power and do useful work, as in a lathe.
rubric:
  - {point: A mechanism transmits or changes motion, terms: [mechanism, motion | link fixed | link is fixed]}
  - {point: A machine transmits power and does work, terms: [machine, work | power | energy]}
scheme: 1x2
