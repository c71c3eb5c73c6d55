title: Key for a sliding hub
outcome: CO1
level: remember
question: Which key transmits torque while letting the hub slide along the shaft?
options: [feather key, gib-head key, hollow saddle key, tangent key]
answer: feather key
explain: >
  A feather key is parallel, and is fixed to only one of the two parts, so the other can slide. The other three are
  tapered and driven tight.
scheme: Ans 2
