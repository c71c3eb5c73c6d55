title: Spring-controlled gravity governor, working
outcome: CO4
level: understand
question: Describe the spring-controlled gravity governor with a sketch, and show how its equilibrium is found.
answer: |
  Two bell-crank levers are **pivoted on the sleeve** itself. The balls hang on their vertical arms, and rollers on
  their horizontal arms bear on a cap fixed to the spindle. When the speed rises the balls swing outwards and the
  rollers move across the cap. As the rollers cannot go down, the fulcrums and the sleeve rise, and compress a spring
  between the sleeve and the cap. The spring, the weight of the sleeve and the weight of the balls together supply the
  controlling force.

  A fulcrum moves vertically and a roller horizontally, so the **instantaneous centre** I of a lever is level with the
  fulcrum, on the vertical through the roller. With a centrifugal force $F = m r \omega^2$, a sleeve of mass $M$ and a
  spring force $S$, moments about I give

  $$F a_2 = m g\,(b_2 + c_2) + \frac{Mg + S}{2}\,b_2$$

  where $a_2$, $b_2$ and $c_2$ are the distances marked on the tilted lever.
  The reactions of the cap and of the spindle pass through I, and so have no moment.
figure:
  - {template: spring-gravity-governor, show: key}
  - {template: spring-gravity-lever, with: {arm_ratio: 1.6, tilt: 16 deg}, show: key}
rubric:
  - {point: 'Sketch with levers, balls, rollers, cap, sleeve and spring', part: Fig}
  - point: Levers pivoted on the sleeve, with rollers on a fixed cap
    part: Exp
    terms: [lever | levers, sleeve, cap]
  - point: The balls swing out, and the sleeve rises and compresses the spring
    part: Exp
    terms: [outwards | outward | out, compress | compresses | compressed | compression]
  - {point: 'Spring, sleeve weight and ball weight all control it', part: Exp, terms: [spring, weight | gravity]}
  - {point: Moments about the instantaneous centre, part: Exp, terms: instantaneous | I-centre | I centre}
scheme: Fig 2 + Exp 4
