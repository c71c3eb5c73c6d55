title: What a clutch and a brake do
outcome: CO2
level: remember
question: State the function of (a) a clutch and (b) a brake.
answer: |
  (a) A **clutch** connects the driven shaft to the driving shaft, or disconnects it, at will, while the driving shaft
  keeps running.

  (b) A **brake** slows, stops or holds a moving part by friction, turning its energy into heat.
rubric:
  - point: A clutch connects and disconnects the driven shaft at will
    terms: [clutch, connect | disconnect | engage | disengage | couple | join]
  - point: A brake slows, stops or holds a moving part
    terms: [brake, slow | stop | retard | hold | reduce speed | reduce the speed]
scheme: 1x2
