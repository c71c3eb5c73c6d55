title: Where an open belt slips first
outcome: CO3
level: understand
question: >
  An open flat belt joins two pulleys of different sizes, with the same coefficient of friction on both. As the load
  rises, the belt begins to slip
options:
  - on the smaller pulley, whichever is the driver
  - on the larger pulley, whichever is the driver
  - on the driver, whatever its size
  - on both pulleys at the same load
answer: on the smaller pulley, whichever is the driver
explain: The smaller pulley has the smaller angle of lap, so the limit $T_1/T_2 = e^{\mu\theta}$ is reached there first.
scheme: Ans 2
