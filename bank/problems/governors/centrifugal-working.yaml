title: Working of a centrifugal governor
outcome: CO4
level: understand
question: With a neat, labelled sketch, explain the working of a centrifugal governor.
answer: |
  Two equal balls hang by arms from a vertical spindle, which the engine drives through bevel gears. Links join the
  balls to a sleeve, which turns with the spindle and can slide along it between two stops. The sleeve works the
  throttle valve through a bell-crank lever.

  At a steady speed, the centrifugal force on each ball is balanced by an equal inward **controlling force**, and the
  sleeve stays still.

  - When the **load increases**, the speed falls. The balls move inwards, the sleeve drops and the throttle opens,
    so that the engine gets more working fluid and regains speed.
  - When the **load decreases**, the speed rises. The balls fly outwards, the sleeve lifts and the throttle closes
    partly, so that the supply is reduced and the speed is checked.
figure: {template: centrifugal-governor, show: key}
rubric:
  - {point: 'Sketch: spindle, bevel gears, balls, arms, links, sleeve, stops, lever and valve', part: Fig}
  - point: The engine drives the spindle, on which the sleeve slides
    part: Exp
    marks: 0.5
    terms: [spindle | shaft, sleeve]
  - point: The centrifugal force balances the controlling force
    part: Exp
    marks: 0.5
    terms: [centrifugal force, controlling | balance | equal]
  - point: 'More load: the balls move in, the sleeve drops and the throttle opens'
    part: Exp
    marks: 1
    terms: [load, inward | inwards | move in | drop | down, open | more fuel | more working fluid | increase the supply]
  - point: 'Less load: the balls move out, the sleeve lifts and the throttle closes'
    part: Exp
    marks: 1
    terms: [load, outward | outwards | move out | fly out | lift | upward, close | reduce | less fuel | cut]
scheme: Fig 3 + Exp 3
