title: The slider-crank chain and its inversions
outcome: CO1
level: understand
question: >
  Describe the single slider-crank chain. Explain its four inversions, with a sketch of one application of each that
  shows which link is fixed.
answer: |
  The **slider-crank chain** has four links: the frame or guide (1), the crank (2), the connecting rod (3) and the
  slider (4). They form three turning pairs and one sliding pair.

  1. **Frame fixed.** The crank revolves and the slider reciprocates, as in a reciprocating engine or compressor.
  2. **Crank fixed.** Links 3 and 1 both revolve, about different centres, so that a steady speed of one gives a
     varying speed of the other. This is the Whitworth quick-return mechanism, and also the rotary engine.
  3. **Connecting rod fixed.** Link 2 revolves and link 4 rocks on its pin. In the oscillating-cylinder engine,
     link 4 is made as the cylinder and link 1 as the piston with its rod. The crank and slotted lever mechanism is
     another example.
  4. **Slider fixed.** Link 1 reciprocates through link 4 while link 3 swings about it. In the hand pump, link 4 is
     the barrel and link 2 is extended into the handle. The pendulum pump is another example.
figure: {template: slider-crank-inversions, caption: The fixed link is hatched., show: key}
rubric:
  - {point: 'A sketch of each inversion, with its fixed link shown', part: Fig}
  - point: Four links, three turning pairs and one sliding pair
    part: Exp
    marks: 2
    terms: [crank, connecting rod, turning | revolute, sliding | prismatic]
  - point: 'Frame fixed: reciprocating engine'
    part: Exp
    terms: reciprocating engine | compressor | steam engine | IC engine
  - {point: 'Crank fixed: Whitworth mechanism or rotary engine', part: Exp, terms: Whitworth | rotary | gnome}
  - point: 'Connecting rod fixed: oscillating cylinder or slotted lever'
    part: Exp
    terms: oscillating | slotted lever
  - {point: 'Slider fixed: hand pump or pendulum pump', part: Exp, terms: hand pump | pendulum pump | bull engine}
scheme: Fig 4 + Exp 6
