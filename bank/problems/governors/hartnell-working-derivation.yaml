title: Hartnell governor, working and stiffness of the spring
outcome: CO4
level: understand
question: >
  Explain the working of a Hartnell governor with a neat sketch, and derive an expression for the stiffness of its
  spring. Neglect friction, the obliquity of the arms and the moment of the weight of the balls.
answer: |
  Two bell-crank levers are pivoted on a frame that turns with the spindle. Each has a ball on its upright arm and a
  roller on its inward arm, and a compressed spring presses the sleeve down on the rollers. When the speed rises, the
  balls swing outwards and the rollers lift the sleeve against the spring, which reduces the supply of fuel. When it
  falls, the spring lowers the sleeve and the supply increases. A nut adjusts the spring force, and so sets the speed.

  Let $a$ and $b$ be the ball and sleeve arms, $M$ the mass of the sleeve, $S$ the spring force and
  $F = m r \omega^2$ the centrifugal force on a ball. Each roller carries half the load on the sleeve. Taking moments
  about the fulcrum O in the lowest and highest positions,

  $$F_1 a = \frac{Mg + S_1}{2}\,b, \qquad F_2 a = \frac{Mg + S_2}{2}\,b$$

  Subtracting the first from the second,

  $$S_2 - S_1 = 2\,\frac{a}{b}\,(F_2 - F_1)$$

  Both arms turn through the same angle, so the lift of the sleeve is

  $$h = (r_2 - r_1)\,\frac{b}{a}$$

  The spring shortens by this amount, and its stiffness is

  $$s = \frac{S_2 - S_1}{h} = 2\left(\frac{a}{b}\right)^2 \frac{F_2 - F_1}{r_2 - r_1}$$
figure:
  - {template: hartnell-governor, show: key}
  - {template: hartnell-lever, with: {arm_ratio: 1.2, tilt1: -12 deg, tilt2: 12 deg}, show: key}
rubric:
  - {point: 'Sketch with frame, levers, balls, rollers, sleeve, spring and nut', part: Fig}
  - point: A rise of speed lifts the sleeve against the spring and cuts the supply
    part: Exp
    marks: 1.5
    terms: [outwards | outward | out, sleeve, throttle | fuel | supply | valve]
  - {point: The nut sets the speed, part: Exp, marks: 0.5, terms: nut | screw}
  - {point: 'Moments about the fulcrum: $F a = (Mg + S)\,b/2$', part: Derivation, marks: 2, terms: moment | moments}
  - {point: '$S_2 - S_1 = 2(a/b)(F_2 - F_1)$', part: Derivation, marks: 1, terms: subtract | subtracting | S2 - S1}
  - {point: 'Lift $h = (r_2 - r_1)\,b/a$', part: Derivation, marks: 1, terms: lift | compression}
  - {point: '$s = 2(a/b)^2 (F_2 - F_1)/(r_2 - r_1)$', part: Derivation, marks: 1, terms: stiffness | spring rate}
scheme: Fig 3 + Exp 2 + Derivation 5
