title: Pickering governor, working
outcome: CO4
level: understand
question: >
  Describe the Pickering governor with a sketch. Give expressions for the deflection of its springs and the lift of its
  sleeve, and state where it is used.
answer: |
  Three flat **leaf springs** are spaced equally round the spindle, and each carries a mass at its middle. Each is
  clamped to the spindle at the top, and to a sliding sleeve at the bottom. As the speed rises the masses fly outwards
  and bend the springs, which lifts the sleeve until it meets a stop. The sleeve works a brake or a valve.

  Each spring acts as a beam of length $L$, built in at both ends, with a central load. If the mass $m$ is at a radius
  $r_0$ when at rest, the central deflection $\delta$ and the lift $h$ of the sleeve are

  $$\delta = \frac{m\,(r_0 + \delta)\,\omega^2 L^3}{192\,E I}, \qquad h \approx \frac{2.4\,\delta^2}{L}$$

  where $EI$ is the flexural rigidity of a spring. The governor is used in light drives, such as gramophone turntables.
figure: {template: pickering-governor, show: key}
rubric:
  - {point: 'Sketch with leaf springs, masses, sleeve and spindle', part: Fig}
  - point: Three leaf springs with central masses, fixed to the spindle above and the sleeve below
    part: Exp
    marks: 1
    terms: [leaf | flat spring | strip, mass | weight | ball, sleeve]
  - point: The springs bow outwards and draw the sleeve up
    part: Exp
    marks: 1
    terms: [outwards | outward | bend | bow | deflect, sleeve]
  - {point: Deflection as for a beam built in at both ends, part: Exp, marks: 1, terms: 192 | beam}
  - {point: 'Lift about $2.4\,\delta^2/L$', part: Exp, marks: 0.5, terms: '2.4'}
  - {point: Used in light drives, part: Exp, marks: 0.5, terms: gramophone | turntable | record player | light drive}
scheme: Fig 2 + Exp 4
