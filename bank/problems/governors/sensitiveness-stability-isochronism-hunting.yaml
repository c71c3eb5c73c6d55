title: Sensitiveness, stability, isochronism and hunting
outcome: CO4
level: understand
question: >
  Explain sensitiveness, stability, isochronism and hunting as applied to a governor. How are the first two related?
answer: |
  **Sensitiveness.** A sensitive governor moves its sleeve a long way for a small fractional change of speed. The usual
  measure is the range of speed over the mean speed, $2(N_2 - N_1)/(N_1 + N_2)$; the smaller this is, the more readily
  the governor responds.

  **Stability.** A governor is stable if there is only one radius of the balls for each speed in its range, and the
  radius increases with the speed.

  **Isochronism.** A governor is isochronous if, friction apart, its equilibrium speed is the same at every radius. Its
  range of speed is zero.

  **Hunting.** This is a continuous fluctuation of the speed above and below the mean. A governor that is too sensitive
  throws its sleeve from one stop to the other, and over-corrects the supply each time.

  Greater sensitivity is gained at the cost of stability: the narrower the range, the less stable the governor.
rubric:
  - point: 'Sensitiveness: a large sleeve movement for a small change of speed; range over mean speed'
    terms: [range | difference | change of speed | change in speed, mean | average | sleeve]
  - point: 'Stability: one radius for each speed, growing with the speed'
    terms: [one radius | single radius | definite | unique | radius increases, speed]
  - point: 'Isochronism: the same speed at every radius'
    terms: [same | constant | zero, radius | radii | position | range]
  - point: 'Hunting: a sustained swing of speed, from too much sensitivity'
    terms: [fluctuation | fluctuates | oscillation | oscillates | swing | above and below, sensitive | mean]
  - point: Sensitivity is gained at the cost of stability
    terms: cost | expense | less stable | unstable | opposite | inversely | stability decreases | stability reduces
scheme: 1x5
