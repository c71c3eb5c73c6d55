title: Terms of a screw thread
outcome: CO1
level: remember
question: >
  Sketch an external vee thread and mark its main features. Define its major diameter, minor diameter, pitch and lead.
answer: |
  - The **major diameter** is the largest diameter of the thread, measured over the crests. It is the nominal size.
  - The **minor diameter**, or core diameter, is the smallest, measured at the roots.
  - The **pitch** is the distance along the axis from a point on one thread to the corresponding point on the next.
  - The **lead** is the distance that a nut advances in one turn. It is the pitch times the number of starts.
figure: {template: screw-thread, show: key}
rubric:
  - {point: 'Sketch with the diameters, pitch, crest and root marked', part: Fig}
  - {point: 'Major diameter: the largest, over the crests', part: Def,
     terms: [major, largest | crest | outside | outer | maximum | biggest]}
  - {point: 'Minor diameter: the smallest, at the roots', part: Def,
     terms: [minor | core, smallest | root | minimum | least]}
  - {point: 'Pitch: from one thread to the next', part: Def,
     terms: [pitch, next | adjacent | consecutive | successive | corresponding]}
  - {point: 'Lead: the advance in one turn', part: Def, terms: [lead, turn | revolution | rotation]}
scheme: Fig 2 + Def 4
