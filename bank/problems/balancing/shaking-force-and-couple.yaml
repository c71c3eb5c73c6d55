title: Shaking force and shaking couple
outcome: CO5
level: understand
question: >
  With a sketch, explain how the reciprocating parts of an engine cause a shaking force and a shaking couple. What is
  their effect, and can balance masses remove them?
answer: |
  The reciprocating parts have an inertia force $F_I$ along the line of stroke. The connecting rod and crank pass it
  to the frame, as a force $F_N$ on the guide and a force on the main bearing with components $F_H$ and $F_V$.

  Along the stroke, the bearing force $F_H$ equals the inertia force, and no other force on the frame cancels it. This
  is the **shaking force**.

  Across the stroke, the guide force $F_N$ and the bearing force $F_V$ are equal and opposite, but they are not in line.
  They form the **shaking couple** $F_N x$, where $x$ is the distance from the main bearing to the piston pin.

  Both vary in size and direction through each turn, and so set up vibration. Balance masses reduce the shaking, but in
  practice cannot remove it.
figure:
  template: reciprocating-engine
  with: {angle: 50 deg}
  labels: {inertia: $F_I$, guide: $F_N$, along: $F_H$, across: $F_V$}
  caption: The inertia force, and the forces that it puts on the frame
  show: key
rubric:
  - {point: 'Slider-crank with the inertia, guide and bearing forces', part: Fig}
  - {point: Shaking force along the stroke, part: Exp, marks: 1, terms: [inertia, stroke | horizontal]}
  - {point: Equal and opposite cross forces form the couple, part: Exp, marks: 1, terms: [opposite, couple]}
  - {point: Both vary and cause vibration, part: Exp, marks: 1, terms: vibration | vibrate}
  - {point: Balance masses only reduce them, part: Exp, marks: 0.5, terms: reduce | partial | partly}
scheme: Fig 1.5 + Exp 3.5
