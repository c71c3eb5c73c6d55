title: Gear tooth terms
outcome: CO3
level: remember
question: >
  Define pitch circle, circular pitch, module, addendum and dedendum. Sketch a few teeth of a spur gear, and mark on
  them the pitch circle, circular pitch, addendum and dedendum.
answer: |
  - The **pitch circle** is the imaginary circle which, by rolling without slip on that of the mating gear, would
    give the same motion as the teeth do.
  - The **circular pitch** is the distance along the pitch circle from a point on one tooth to the corresponding point
    on the next: $p_c = \pi d/T$, for $T$ teeth and a pitch diameter $d$.
  - The **module** is the pitch diameter in millimetres divided by the number of teeth: $m = d/T$.
  - The **addendum** is the radial height from the pitch circle to the tip of the tooth.
  - The **dedendum** is the radial depth from the pitch circle to the root of the tooth.
figure: {template: gear-tooth-terms, show: key}
rubric:
  - {point: Sketch of the teeth with the terms marked, part: Fig}
  - {point: Pitch circle, part: Def, terms: [pitch circle, imaginary | rolling]}
  - {point: Circular pitch, part: Def, terms: [circular pitch, next | adjacent | consecutive | corresponding | πd/T]}
  - {point: Module, part: Def, terms: [module, diameter | d/T | PCD]}
  - {point: Addendum, part: Def, terms: [addendum, tip | top | above]}
  - {point: Dedendum, part: Def, terms: [dedendum, root | bottom | below]}
scheme: Fig 2.5 + Def 2.5
