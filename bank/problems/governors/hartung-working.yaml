title: Hartung governor, working
outcome: CO4
level: understand
question: Sketch a Hartung governor, explain how it works, and write the equation for its equilibrium.
answer: |
  Two bell-crank levers are pivoted on a frame that turns with the spindle. Their upright arms carry the balls, and
  rollers on their other arms carry the sleeve. A horizontal spring is compressed between each ball and the frame. Each
  spring thus bears **directly on its ball**, and not on the sleeve as in a Hartnell governor.

  When the speed rises, the balls move outwards and compress the springs further, while the rollers lift the sleeve
  and reduce the supply of fuel. When the speed falls, the springs push the balls in and the supply increases.

  Let $s$ be the stiffness of a spring, $r_0$ the radius at which it would be free, $M$ the mass of the sleeve, and
  $a$ and $b$ the ball and sleeve arms. Neglecting obliquity, moments about the fulcrum give

  $$m r \omega^2 a = s\,(r - r_0)\,a + \frac{Mg}{2}\,b$$
figure: {template: hartung-governor, show: key}
rubric:
  - {point: 'Sketch with levers, balls, horizontal springs, frame, rollers and sleeve', part: Fig}
  - point: The springs push directly on the balls
    part: Exp
    terms: [spring, direct | directly | horizontal | against the ball | on the ball]
  - point: A rise of speed compresses the springs and lifts the sleeve to cut the supply
    part: Exp
    terms: [outwards | outward | out, sleeve, throttle | fuel | supply | valve]
  - {point: '$m r \omega^2 a = s\,(r - r_0)\,a + M g b/2$', part: Exp, terms: moment | moments | Mg}
scheme: Fig 2 + Exp 3
