title: Height, equilibrium speed and sleeve lift
outcome: CO4
level: remember
question: Define the height, the equilibrium speed and the sleeve lift of a governor.
answer: |
  - The **height** is measured vertically. Its top is where the lines of the upper arms cross the spindle axis, and its
    foot is level with the centres of the balls.
  - An **equilibrium speed** is one at which the balls and sleeve are in balance, so that the sleeve does not tend
    to move. It is least at the smallest radius of the balls, and greatest at the largest.
  - The **sleeve lift** is the vertical distance that the sleeve travels for a change of equilibrium speed.
rubric:
  - point: 'Height: from the plane of the balls to where the arms meet the axis'
    marks: 1
    terms: [vertical | vertically | distance, ball, axis | spindle]
  - point: 'Equilibrium speed: the balls and sleeve are in balance'
    marks: 1
    terms: [speed, balance | in equilibrium | complete equilibrium | not move | not tend | stationary | at rest]
  - point: 'Sleeve lift: the vertical travel of the sleeve for a change of speed'
    marks: 1
    terms: [sleeve, travel | move | movement | displacement, change | variation]
scheme: 1x3
