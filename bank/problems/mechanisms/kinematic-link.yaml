title: Kinematic link
outcome: CO1
level: remember
question: What is a kinematic link? Give an example.
answer: >
  A **kinematic link** is a part of a machine, or a group of parts fastened rigidly together, that moves relative to
  another part. It must be a resistant body: one that transmits force and motion with negligible deformation. The
  crank, connecting rod, piston and frame of an engine are links.
rubric:
  - {point: A part that moves relative to another, marks: 1, terms: [relative | respect to, move | moves | motion]}
  - {point: It is a resistant body, marks: 0.5, terms: resistant | rigid | deformation | deform | transmit}
  - {point: An example, marks: 0.5, terms: crank | connecting rod | piston | frame | lever | belt | shaft | slider}
scheme: Def 1.5 + Example 0.5
