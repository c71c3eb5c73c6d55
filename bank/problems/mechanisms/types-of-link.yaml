title: Types of link
outcome: CO1
level: understand
question: >
  Classify kinematic links by the way they transmit motion, with an example of each type. How are links named
  according to the number of pairs on them?
answer: |
  - A **rigid link** suffers negligible deformation while it transmits motion. Examples: a crank, a connecting rod.
  - A **flexible link** bends in a way that does not upset the motion, and carries tension only. Examples: a belt,
    a rope, a chain.
  - A **fluid link** is a confined fluid that transmits motion by pressure. Examples: the oil in a hydraulic press,
    jack or brake.

  A link with two pairs on it is **binary**, one with three is **ternary**, and one with four is **quaternary**.
rubric:
  - {point: Rigid link explained, marks: 1, terms: [rigid, deformation | deform | shape | bend]}
  - {point: Flexible link explained, marks: 1, terms: [flexible, tension | bends | bend | pull | deform | deformed]}
  - {point: Fluid link explained, marks: 1, terms: [fluid, pressure | compression]}
  - point: An example of each
    marks: 1
    terms: [crank | rod | piston | lever, belt | rope | chain | wire, hydraulic | jack | brake | press]
  - {point: 'Binary, ternary and quaternary links', marks: 1, terms: [binary, ternary, quaternary]}
scheme: Exp 5
