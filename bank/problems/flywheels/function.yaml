title: Function of a flywheel
outcome: CO4
level: remember
question: What is the function of a flywheel?
answer: >
  A flywheel is a reservoir of energy. It stores energy, and speeds up, while the supply is more than the demand, and
  releases it, slowing down, while the demand is more than the supply. So it reduces the fluctuation of speed within
  each cycle. It does not control the mean speed.
rubric:
  - point: Stores energy when there is a surplus, and gives it back when there is a shortage
    marks: 1
    terms: [store | stores | absorb | absorbs | reservoir, energy]
  - point: Reduces the fluctuation of speed within a cycle
    marks: 1
    terms: [fluctuation | variation | uniform | smooth | steady | constant, speed | motion | rotation]
scheme: Exp 2
