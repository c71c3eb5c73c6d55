title: Kinematic pair
outcome: CO1
level: remember
question: Define a kinematic pair, and give an example.
answer: >
  A **kinematic pair** is formed by two links that touch, and are constrained (completely or successfully) to move in a
  definite way relative to each other. A piston in its cylinder is one; a shaft in its bearing is another.
rubric:
  - {point: Two links in contact, marks: 0.5, terms: [two | 2, links | elements | parts | bodies]}
  - {point: Their relative motion is constrained, marks: 1, terms: constrained | definite | restricted}
  - {point: An example, marks: 0.5, terms: piston | bearing | nut | cam | gear | socket | hinge | crank | slider}
scheme: Def 1.5 + Example 0.5
