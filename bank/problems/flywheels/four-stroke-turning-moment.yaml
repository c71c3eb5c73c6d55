title: Turning-moment diagram of a four-stroke engine
outcome: CO4
level: understand
question: >
  Sketch the turning-moment diagram of a single-cylinder four-stroke engine. Explain its shape, and use it to show why
  the engine needs a flywheel.
answer: |
  The diagram shows the torque on the crankshaft against the crank angle for one cycle, which is two revolutions or
  720°. Its net area is the work done per cycle, and this divided by $4\pi$ is the mean torque.

  - **Suction:** the pressure in the cylinder is below that of the atmosphere, giving a small negative loop.
  - **Compression:** the piston does work on the gas, giving a larger negative loop.
  - **Expansion:** the burning gas does work on the piston, giving a large positive loop.
  - **Exhaust:** the piston pushes the gas out, giving a small negative loop.

  The torque is above the mean only in the expansion stroke, but the load is steady. The flywheel stores the excess
  energy of that stroke and gives it back in the other three, which keeps the fluctuation of speed small.
figure: {template: turning-moment-four-stroke, show: key}
rubric:
  - {point: Diagram with the four strokes and the mean torque, marks: 2, part: Fig}
  - {point: Torque against crank angle; the area is work, marks: 1, terms: [crank angle | crank position, work | area]}
  - point: Only the expansion loop is positive
    marks: 1
    terms: [expansion | power stroke | working stroke, positive | negative]
  - {point: The flywheel stores the excess and returns it, marks: 1, terms: [store | stores | absorb | absorbs, energy]}
scheme: Fig 2 + Exp 3
