title: Rope brake dynamometer
outcome: CO2
level: understand
question: >
  With a labelled sketch, describe the construction and working of a rope brake dynamometer, and show how it gives the
  brake power.
answer: |
  **Construction.** The rope brake is an absorption dynamometer. One or more ropes pass round a drum on the engine
  shaft, and wooden blocks keep them from slipping off. A dead weight $W$ hangs from the lower end, and a spring balance
  holds the upper end. Water inside the rim carries the heat away.

  **Working.** The drum turns so that friction tends to lift the weight. When the speed is steady at $N$ rpm, the
  friction torque equals the torque of the engine. If the balance reads $S$, and the diameters of the drum and the rope
  are $D$ and $d$,

  $$T = (W - S)\,\frac{D + d}{2}, \qquad \text{brake power} = \frac{2\pi N T}{60} = \frac{(W - S)\,\pi (D + d) N}{60}$$
figure: {template: rope-brake, with: {named: 1}, show: key}
rubric:
  - {point: 'Labelled sketch: drum, rope, dead weight and spring balance', part: Fig}
  - point: Rope round a drum, kept in place by blocks
    part: Exp
    marks: 0.5
    terms: [rope, drum | pulley | flywheel | wheel]
  - point: Dead weight at one end, spring balance at the other
    part: Exp
    marks: 1
    terms: [weight | load, spring balance | spring scale]
  - point: At a steady speed, $T = (W - S)(D + d)/2$
    part: Exp
    marks: 1
    terms: [torque | net load, steady | constant]
  - {point: 'Brake power = $(W - S)\,\pi (D + d) N/60$', part: Exp, marks: 1, terms: [power | BP, N/60 | T/60]}
  - {point: The rim is cooled by water, part: Exp, marks: 0.5, terms: [water | cool | cooled | cooling]}
scheme: Fig 2 + Exp 4
