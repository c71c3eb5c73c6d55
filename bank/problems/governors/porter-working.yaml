title: Working of a Porter governor
outcome: CO4
level: understand
question: Sketch a Porter governor, mark the forces that act on one ball and on the sleeve, and explain its working.
answer: |
  The Porter governor is a dead-weight centrifugal governor: a Watt governor with a heavy **central load** on its
  sleeve, which suits it to higher speeds. The engine drives the spindle through gears. At a steady speed the weights
  of the load and the balls, acting through the tensions $T_1$ in the arms and $T_2$ in the links, supply the
  controlling force that balances the centrifugal force on each ball.

  - When the load on the engine falls, the speed rises. The balls fly outwards and lift the sleeve, which closes the
    throttle partly and reduces the supply.
  - When the load on the engine rises, the speed falls. The balls move inwards and the sleeve drops, which opens the
    throttle and increases the supply.
figure:
  - {template: centrifugal-governor, with: {loaded: 1}, show: key}
  - {template: porter-governor-forces, show: key}
rubric:
  - {point: 'Sketch: spindle, balls, arms, links and loaded sleeve', part: Fig, marks: 3}
  - {point: Forces on a ball and on the sleeve, part: Fig, marks: 1}
  - point: A Watt governor with a central load, for higher speeds
    part: Exp
    terms: [central load | dead weight | heavy | loaded | central mass]
  - point: The weights supply the controlling force
    part: Exp
    terms: [centrifugal force, controlling | balance | equal]
  - point: 'Speed rises: the sleeve lifts and cuts the supply'
    part: Exp
    terms: [outward | outwards | move out | fly out | lift | upward, close | reduce | less fuel | cut
      | supply decreases]
  - point: 'Speed falls: the sleeve drops and opens the supply'
    part: Exp
    terms: [inward | inwards | move in | drop | down, open | more fuel | increase]
scheme: Fig 4 + Exp 2
