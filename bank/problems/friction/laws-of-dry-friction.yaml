title: Laws of dry friction
outcome: CO2
level: remember
question: State any two laws of dry friction.
answer: |
  Any two of:

  - Friction acts opposite to the direction in which the body moves or tends to move.
  - Limiting friction is proportional to the normal reaction.
  - It is independent of the area of contact.
  - It depends on the materials and the roughness of the surfaces.
  - Kinetic friction is a little less than limiting friction.
  - At moderate speeds, kinetic friction hardly changes with speed.
  - Until sliding begins, friction is just equal to the applied force.
rubric:
  - any: 2
    of:
      - {point: opposes the motion, terms: opposite | opposes | against | resists}
      - point: proportional to the normal reaction
        terms: [proportional | ratio, normal reaction | normal force | normal load]
      - {point: independent of the area, terms: [independent | not depend | not affected, area]}
      - {point: depends on the surfaces, terms: roughness | rough | material | nature of}
      - {point: kinetic is less than limiting, terms: [kinetic | dynamic | sliding, less | smaller | lower]}
      - {point: hardly changes with speed, terms: [speed | velocity, independent | constant | hardly | not depend]}
      - {point: equals the applied force at rest, terms: [equal, applied force | force applied | force which tends]}
marking: person
scheme: 1x2
