title: Two quick-return mechanisms
outcome: CO1
level: understand
question: >
  Why is a quick-return mechanism used? Describe, with sketches, the crank and slotted lever mechanism and the
  Whitworth mechanism. For either one, derive the ratio of the time of cutting to the time of return.
answer: |
  A shaper or slotter cuts in one direction only. A **quick-return mechanism** gives it a slow cutting stroke and a
  fast idle stroke, which saves time.

  **Crank and slotted lever.** The crank $CB$ revolves about $C$. A block on its pin slides in the slot of the lever
  $AP$ and makes it rock about $A$. The end $P$ drives the ram through a short link.

  **Whitworth.** The crank $CB$ is longer than the distance $CD$ between the centres, so the slotted link makes full
  turns about $D$, at a varying speed. Its arm $DP$ drives the ram through a connecting rod.

  **Time ratio.** Let the crank have length $r$, the centres be $c$ apart, and the crank turn through $\beta$ during
  the return. At each end of the stroke the slotted lever is tangent to the crank circle, so the angle $AB_1C$ is a
  right angle. In the Whitworth mechanism the slotted link then lies along the line of stroke, at right angles to $CD$.
  Hence

  $$\cos\frac{\beta}{2} = \frac{r}{c}\ \text{(slotted lever)}, \qquad
  \cos\frac{\beta}{2} = \frac{c}{r}\ \text{(Whitworth)}$$

  The crank turns at constant speed, so time is proportional to crank angle:

  $$\frac{\text{time of cutting}}{\text{time of return}} = \frac{360^\circ - \beta}{\beta}$$

  This exceeds 1, because $\beta$ is less than 180°.
figure:
  - {template: slotted-lever, with: {centres: 30, crank: 13, lever: 54}, caption: Crank and slotted lever, show: key}
  - template: slotted-lever
    with: {centres: 30, crank: 13, lever: 54, extremes: 1}
    caption: Its extreme positions
    show: key
  - {template: whitworth-mechanism, with: {centres: 6, crank: 11, arm: 15}, caption: Whitworth mechanism, show: key}
rubric:
  - {point: Sketch of the crank and slotted lever, part: Fig}
  - {point: Sketch of the Whitworth mechanism, part: Fig}
  - point: Slow cutting and a fast return
    part: Exp
    terms: [cutting | forward, idle | return, fast | less time | slow]
  - point: The crank pin slides in a rocking lever
    part: Exp
    terms: [slot | slotted, rock | oscillate | swing, ram | tool]
  - point: Whitworth's slotted link turns fully
    part: Exp
    terms: [Whitworth, full turns | rotates | revolves | revolution]
  - {point: The return angle from the extreme positions, part: Derivation, terms: cos | tangent | extreme}
  - {point: Time is proportional to crank angle, part: Derivation, terms: proportional | constant speed | uniform}
  - {point: 'Ratio $(360^\circ - \beta)/\beta$', part: Derivation, terms: 360 | 2π | 2pi}
scheme: Fig 4 + Exp 3 + Derivation 3
