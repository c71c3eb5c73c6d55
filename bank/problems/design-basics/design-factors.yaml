title: Factors that govern a design
outcome: CO1
level: remember
question: List any four things that a designer must consider when designing a machine part.
answer: >
  Any four of: the load on the part; the mechanism that it belongs to; its material; the manufacturing
  process; its shape; its size; the quantity to be made; the environment in which it works; durability;
  reliability; cost; the life expected of it; safety; strength and stiffness; friction and lubrication; the use of
  standard parts; and ease of assembly and maintenance.
rubric:
  - any: 4
    of:
      - {point: load, terms: load | loading | force | stress}
      - {point: mechanism, terms: mechanism | motion | kinematics}
      - material
      - point: manufacturing process
        terms: manufacturing | manufacture | production method | machining | fabrication | workshop facilities
      - {point: shape, terms: shape | form | geometry}
      - {point: size, terms: size | dimensions | space}
      - point: quantity to be made
        terms: quantity | number to be made | number of machines | batch | volume of production
      - {point: environment, terms: environment | working conditions | surroundings}
      - {point: durability, terms: durability | durable | wear}
      - {point: reliability, terms: reliability | reliable}
      - {point: cost, terms: cost | price | economy}
      - {point: life, terms: life | lifetime | lifespan}
      - {point: safety, terms: safety | safe}
      - {point: strength and stiffness, terms: strength | stiffness | rigidity}
      - {point: friction and lubrication, terms: friction | frictional | lubrication}
      - {point: standard parts, terms: standard parts | standardisation | standardization}
      - {point: assembly and maintenance, terms: assembly | assembling | maintenance}
scheme: 0.5x4
