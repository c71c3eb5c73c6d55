title: Spring-controlled governors
outcome: CO4
level: understand
question: >
  What is a spring-controlled governor? Name two types, state their advantages, and explain the working of any one
  with a neat sketch.
answer: |
  In a **spring-controlled governor**, springs supply all or most of the controlling force on the balls, in place of a
  dead weight. The Hartnell, Hartung, Wilson-Hartnell, Pickering and spring-controlled gravity governors are of this
  kind. They are compact, they suit high speeds, and their speed can be adjusted by changing the initial spring load.

  In the **Hartnell governor**, two bell-crank levers are pivoted on a frame that turns with the spindle. Each carries
  a ball on one arm and a roller on the other, and a compressed spring presses the sleeve down on the rollers. When
  the speed rises, the balls move outwards and the rollers lift the sleeve against the spring, which closes the
  throttle and reduces the supply of fuel. When the speed falls, the spring lowers the sleeve, the balls move inwards
  and the supply increases.
figure: {template: hartnell-governor, caption: Hartnell governor, show: key}
rubric:
  - {point: 'Labelled sketch of any one, showing where the spring acts', part: Fig}
  - point: Springs supply the controlling force, in place of dead weight
    part: Exp
    marks: 1
    terms: [spring, controlling force | control force | restoring force | dead weight | dead load | centripetal
      | control]
  - point: Types
    part: Exp
    marks: 1
    any: 2
    of:
      - Hartnell
      - Hartung
      - {point: Wilson-Hartnell, terms: Wilson}
      - Pickering
      - {point: spring-controlled gravity, terms: gravity governor | controlled gravity | spring gravity}
  - point: Compact, suited to high speeds, and adjustable
    part: Exp
    marks: 0.5
    terms: compact | small size | high speed | higher speed | adjust | adjusted | adjustable
  - point: A rise of speed moves the balls out and the sleeve cuts the supply; a fall does the reverse
    part: Exp
    marks: 1.5
    terms: [outwards | outward | out, sleeve, throttle | fuel | supply | valve]
scheme: Fig 2 + Exp 4
