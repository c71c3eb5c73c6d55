title: Simple, compound and reverted trains
outcome: CO3
level: understand
question: Explain simple, compound and reverted gear trains, with a sketch of each.
answer: |
  The train value is the speed of the last gear over that of the first.

  - A **simple train** has one gear on each shaft. Its train value is the teeth of the first gear over the teeth of
    the last, $T_1/T_3$. The idlers between them only set the sense of rotation and bridge the distance.
  - In a **compound train** each intermediate shaft carries two gears, which turn together. The train value is the
    product of the drivers' teeth over the product of the followers' teeth, $T_1 T_3/(T_2 T_4)$. It gives a large
    ratio in little space.
  - A **reverted train** is a compound train whose first and last gears are coaxial, so that the pitch radii satisfy
    $r_1 + r_2 = r_3 + r_4$. It is used in clocks and in the back gear of a lathe.
figure:
  - {template: simple-gear-train, with: {teeth1: 30, teeth2: 24, teeth3: 44, senses: 1}, caption: Simple, show: key}
  - template: compound-gear-train
    with: {teeth1: 22, teeth2: 50, teeth3: 24, teeth4: 56}
    caption: Compound
    show: key
  - {template: reverted-gear-train, with: {diameter1: 32, diameter2: 68, diameter3: 38}, caption: Reverted, show: key}
rubric:
  - {point: A sketch of each train, part: Fig}
  - {point: 'Simple: one gear on each shaft', part: Exp, terms: [simple, one gear | single gear | only one | idler]}
  - {point: 'Compound: two gears on one shaft', part: Exp, terms: [compound, two gears | more than one | same shaft]}
  - point: 'Reverted: first and last gears coaxial'
    part: Exp
    terms: [reverted, coaxial | co-axial | same axis | in line | collinear | coincide]
scheme: Fig 3 + Exp 3
