title: Single-plate clutch
outcome: CO2
level: understand
question: >
  With a labelled sketch, explain how a single-plate clutch works when engaged and when disengaged. Write the
  expression for the torque that it can carry.
answer: |
  **Parts.** The flywheel, with its cover, the springs and the pressure plate, turns with the engine shaft. Between the
  flywheel and the pressure plate lies the clutch plate. It has a friction lining on both sides, and its hub slides on
  splines on the driven shaft.

  **Engaged.** The springs press the pressure plate towards the flywheel and grip the clutch plate between them.
  Friction on its two faces carries the torque to the driven shaft.

  **Disengaged.** The pedal pushes the release bearing against the release levers, which draw the pressure plate back
  against the springs. The clutch plate is freed, and the driven shaft can stop while the engine runs on.

  With an axial force $W$, a friction radius $R$ and two faces, the torque capacity is $T = 2\mu W R$.
figure: {template: single-plate-clutch, show: key}
rubric:
  - {point: 'Labelled sketch: flywheel, clutch plate, pressure plate and springs', part: Fig}
  - point: Flywheel, pressure plate and springs turn with the engine
    part: Exp
    marks: 0.5
    terms: [flywheel, pressure plate]
  - point: The lined plate slides on splines on the driven shaft
    part: Exp
    marks: 1
    terms: [lining | lined | facing | friction material, spline | splined]
  - {point: 'Engaged: springs grip the plate, and friction drives', part: Exp, marks: 1, terms: [spring, friction]}
  - point: 'Disengaged: the pedal draws the pressure plate back'
    part: Exp
    marks: 1
    terms: [pedal | lever | release bearing, back | away | free | freed | withdraw]
  - {point: $T = 2\mu W R$, part: Exp, marks: 0.5, terms: [torque, radius | μWR]}
scheme: Fig 2 + Exp 4
