title: Area of a turning-moment diagram
outcome: CO4
level: remember
question: >
  The net area under the turning-moment diagram of an engine, over one cycle, represents
options:
  - the work done in the cycle
  - the power of the engine
  - the greatest fluctuation of energy
  - the mean torque
answer: the work done in the cycle
explain: >
  The area is torque times crank angle, which is work. Dividing it by the angle of the cycle gives the mean torque.
scheme: Ans 2
