title: Function of a governor
outcome: CO4
level: remember
question: What is the function of a governor?
answer: >
  A governor keeps the **mean speed** of an engine within set limits as the load changes. It does so by regulating
  the **supply of fuel** or working fluid: more when the load rises, and less when it falls.
rubric:
  - point: Keeps the mean speed within limits as the load changes
    marks: 1
    terms: [speed | rpm, load | constant | limit | uniform | steady]
  - point: Regulates the supply of fuel or working fluid
    marks: 1
    terms: [fuel | working fluid | steam | supply | throttle | charge]
scheme: 1x2
