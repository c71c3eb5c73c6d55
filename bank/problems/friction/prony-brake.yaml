title: Prony brake dynamometer
outcome: CO2
level: understand
question: >
  With a labelled sketch, describe the construction and working of a Prony brake dynamometer, and show how it gives
  the brake power.
answer: |
  **Construction.** The Prony brake absorbs the power that it measures. A pulley on the engine shaft is gripped between
  two wooden blocks, drawn together by bolts and nuts, with springs to keep the pressure steady. One block carries a
  lever, from which a weight $W$ hangs at a distance $L$ from the axis of the shaft. A counterweight balances the bare
  lever, and two stops limit its swing.

  **Working.** Friction tends to carry the blocks round with the pulley, and the weight holds them back. The nuts are
  tightened until the engine runs at a steady speed of $N$ rpm with the lever level between its stops. The friction
  torque then equals the moment of the weight:

  $$T = W L, \qquad \text{brake power} = \frac{2\pi N\,W L}{60}$$

  Neither the radius of the pulley nor the coefficient of friction need be known. All the power is turned into heat.
figure: {template: prony-brake, show: key}
rubric:
  - {point: 'Labelled sketch: pulley, blocks, lever and weight', part: Fig}
  - {point: Blocks clamped on a pulley by bolts and springs, part: Exp, marks: 1, terms: [block | shoe, pulley | drum]}
  - point: Lever with a weight, a counterweight and stops
    part: Exp
    marks: 0.5
    terms: [lever | arm, weight | load]
  - point: Nuts tightened until the speed is steady and the lever level
    part: Exp
    marks: 1
    terms: [tighten | tightened | adjust | adjusted, steady | constant | level | horizontal | equilibrium]
  - point: '$T = WL$, and power = $2\pi N W L/60$'
    part: Exp
    marks: 1
    terms: [torque | moment | WL | T = W, power | BP]
  - point: The power becomes heat; the radius and $\mu$ are not needed
    part: Exp
    marks: 0.5
    terms: [heat | coefficient of friction | radius]
scheme: Fig 2 + Exp 4
