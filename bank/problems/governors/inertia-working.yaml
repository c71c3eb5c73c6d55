title: Inertia governor, principle
outcome: CO4
level: understand
question: >
  With sketches, explain the principle of an inertia governor whose arm carries (a) one mass and (b) two masses. How
  does it behave when the speed changes very slowly?
answer: |
  A mass $m$ is carried on an arm that is pivoted on a disc on the engine shaft and held by a spring. The shaft centre
  O, the pivot and the mass are not in line. Movement of the arm relative to the disc shifts an eccentric, which sets
  the supply of steam or fuel.

  The mass feels a radial centrifugal force $m r \omega^2$ and, while the speed is changing, a tangential inertia
  force $m r \alpha$, where $\alpha$ is the angular acceleration. The pivot is placed so that the moments of the two
  **add**: the arm swings against the rotation as the mass moves out (a). The governor then acts as soon as the speed
  starts to change. In the opposite layout the moments oppose and the response is sluggish, so it is avoided.

  An arm with two masses, pivoted at its middle (b), feels an inertia torque $I\alpha$ instead, where $I$ is its moment
  of inertia. For very slow changes of speed the inertia effect vanishes, and only the centrifugal action is left.
figure: {template: inertia-governor-principle, show: key}
rubric:
  - {point: 'Sketch with disc, pivoted arm, mass, spring and the two forces', part: Fig}
  - point: A mass on a spring-held arm, pivoted on a disc
    part: Exp
    marks: 0.5
    terms: [arm | lever | link, disc | disk | flywheel | wheel]
  - {point: The arm's movement sets the supply, part: Exp, marks: 0.5, terms: eccentric | supply | fuel | valve}
  - point: A radial force $m r \omega^2$ and a tangential force $m r \alpha$
    part: Exp
    marks: 1
    terms: [centrifugal | radial, tangential | inertia force | acceleration]
  - {point: The pivot is placed so that their moments add, part: Exp, marks: 1, terms: add | assist | help | same sense}
  - {point: A two-mass arm feels a torque $I\alpha$, part: Exp, marks: 0.5, terms: torque | couple}
  - {point: Slow changes leave only the centrifugal action, part: Exp, marks: 0.5, terms: slow | slowly | gradual}
scheme: Fig 2 + Exp 4
