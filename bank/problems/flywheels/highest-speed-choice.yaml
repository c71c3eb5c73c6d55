title: Where a flywheel runs fastest
outcome: CO4
level: understand
question: >
  An engine drives a steady load. The speed of its flywheel reaches a peak at a crank angle where the engine's torque
options:
  - falls through the mean torque
  - rises through the mean torque
  - is greatest
  - is least
answer: falls through the mean torque
explain: >
  The flywheel gains speed for as long as the torque is above the mean, so its speed peaks at the end of that period.
scheme: Ans 2
