title: Kinds of follower
outcome: CO4
level: understand
question: >
  With sketches, classify cam followers by their surface of contact, by their motion and by their line of motion.
answer: |
  **By the surface of contact**

  - **Knife-edge:** a sharp edge slides on the cam. It is simple but wears fast, so it is seldom used.
  - **Roller:** a roller rolls on the cam, with much less wear. It suits stationary gas and oil engines.
  - **Flat-faced (mushroom):** a flat face gives little side thrust and takes little room, as in car engines.
  - **Spherical-faced:** a curved face avoids the high stress at the edge of a flat face that is slightly out of line.

  **By motion:** a **reciprocating** (translating) follower slides in a guide; an **oscillating** one rocks on a pivot.

  **By the line of motion:** that of a **radial** (in-line) follower passes through the cam centre; that of an
  **offset** follower passes to one side of it.
figure: {template: cam-followers, show: key}
rubric:
  - {point: Sketches of any four followers, part: Fig}
  - {point: Knife-edge, part: Exp, marks: 0.5, terms: knife}
  - {point: Roller, part: Exp, marks: 0.5, terms: roller}
  - {point: Flat-faced, part: Exp, marks: 0.5, terms: flat | mushroom}
  - {point: Spherical-faced, part: Exp, marks: 0.5, terms: spherical}
  - point: Reciprocating and oscillating
    part: Exp
    marks: 1
    terms: [reciprocating | translating, oscillating | rocking | rotating]
  - {point: Radial and offset, part: Exp, marks: 1, terms: [radial | in-line | inline, offset | off-set]}
scheme: Fig 2 + Exp 4
