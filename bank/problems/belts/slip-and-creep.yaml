title: Slip and creep
outcome: CO3
level: understand
question: Explain slip and creep in a belt drive. How do they affect the drive, and can either be prevented?
answer: |
  **Slip** occurs when the load is more than friction can carry, so that the whole belt slides on the rim. It is stated
  as a percentage. With a total slip of $s$ per cent,

  $$\frac{N_2}{N_1} = \frac{d_1}{d_2}\left(1 - \frac{s}{100}\right)$$

  **Creep** arises because the belt is elastic. It stretches as it passes to the tight side and contracts as it passes
  to the slack side, so it moves slightly over the face of each pulley.

  Both reduce the speed of the driven pulley and waste power. Slip can be prevented by more initial tension, a larger
  angle of lap or more friction. Creep cannot: it is present whenever the belt carries power.
rubric:
  - point: 'Slip: the belt slides bodily when the grip is too small'
    marks: 1
    terms: [slide | sliding | without carrying | relative motion, grip | friction]
  - {point: 'It is a percentage: $N_2/N_1 = (d_1/d_2)(1 - s/100)$', marks: 1, terms: [percentage | percent | s/100]}
  - point: 'Creep: the belt stretches and contracts, and so moves over the pulley'
    marks: 1
    terms: [stretch | extend | elongate | expand | elastic, tight | slack]
  - point: Both lower the driven speed and waste power
    marks: 1
    terms: [reduce | lower | decrease | loss, speed | velocity]
  - point: More tension, lap or friction cures slip, but not creep
    marks: 1
    terms: [prevent | prevented | avoid | cure | reduce, tension | tighten | lap | idler]
scheme: Exp 5
