title: Displacement diagram of a follower
outcome: CO4
level: apply
given:
  S: {label: lift, from: 20, to: 40, step: 5, unit: mm}
  rise: {label: cam angle for the rise, values: [90, 120, 150], unit: deg, symbol: theta_o}
  dwell: {label: cam angle for the first dwell, values: [30, 45, 60], unit: deg, symbol: theta_d}
  fall: {label: cam angle for the return, values: [90, 120, 150], unit: deg, symbol: theta_r}
  rise_law:
    label: motion on the rise
    choice: [simple harmonic motion, uniform acceleration and retardation, uniform velocity]
  fall_law:
    label: motion on the return
    choice: [simple harmonic motion, uniform acceleration and retardation, uniform velocity]
let:
  harmonic: rise_law == 'simple harmonic motion' or fall_law == 'simple harmonic motion'
  parabolic: rise_law == 'uniform acceleration and retardation'
    or fall_law == 'uniform acceleration and retardation'
  uniform: rise_law == 'uniform velocity' or fall_law == 'uniform velocity'
  # The lifts at the first two of the six parts of a stroke; the others follow by symmetry.
  u1:
    formula: round_to(S*(1 - cos(30 deg))/2 if rise_law == 'simple harmonic motion'
      else S/6 if rise_law == 'uniform velocity' else S/18, 0.01 mm)
    unit: mm
  u2:
    formula: round_to(S/4 if rise_law == 'simple harmonic motion'
      else S/3 if rise_law == 'uniform velocity' else 2*S/9, 0.01 mm)
    unit: mm
  u4: {formula: S - u2, unit: mm}
  u5: {formula: S - u1, unit: mm}
  d1:
    formula: round_to(S*(1 - cos(30 deg))/2 if fall_law == 'simple harmonic motion'
      else S/6 if fall_law == 'uniform velocity' else S/18, 0.01 mm)
    unit: mm
  d2:
    formula: round_to(S/4 if fall_law == 'simple harmonic motion'
      else S/3 if fall_law == 'uniform velocity' else 2*S/9, 0.01 mm)
    unit: mm
  d4: {formula: S - d2, unit: mm}
  d5: {formula: S - d1, unit: mm}
  mid: {formula: S/2, unit: mm}
require: [rise + dwell + fall <= 330 deg, rise_law != fall_law]
question: |
  Draw to scale, showing your construction, the displacement diagram of a cam follower that

  - rises {{ S }} with {{ rise_law }} in {{ rise }} of cam rotation;
  - dwells for the next {{ dwell }};
  - returns with {{ fall_law }} in the next {{ fall }};
  - dwells for the rest of the turn.

  {% if parabolic %}Take the periods of acceleration and retardation as equal.{% endif %}
answer: |
  Set out the cam angle along the base and the lift upward, to scale, and divide each stroke
  into six equal parts.
  {% if uniform %}Uniform velocity gives a straight line. {% endif %}{% if harmonic %}For simple harmonic motion,
  divide a semicircle on the lift into six equal arcs and project the points across. {% endif %}{% if parabolic %}With
  uniform acceleration and retardation the curve is two parabolas, which meet at mid-stroke. {% endif %}Dwells are
  level. The lifts, in mm, are:

  | Point | 0 | 1 | 2 | 3 | 4 | 5 | 6 |
  | --- | --- | --- | --- | --- | --- | --- | --- |
  | Rise | 0 | {{u1.number}} | {{u2.number}} | {{mid.number}} | {{u4.number}} | {{u5.number}} | {{S.number}} |
  | Return (′) | {{S.number}} | {{d5.number}} | {{d4.number}} | {{mid.number}} | {{d2.number}} | {{d1.number}} | 0 |
figure:
  - template: cam-displacement
    with: {rise: rise, dwell: dwell, fall: fall, rise_law: rise_law, fall_law: fall_law}
    labels: {lift: '{{ S }}'}
    caption: Displacement diagram
    show: key
rubric:
  - {point: 'Angles and lift to scale, strokes equally divided', marks: 1}
  - {point: Construction and curve for the rise, marks: 2}
  - {point: Construction and curve for the return, marks: 2}
  - {point: Both dwells level, marks: 1}
scheme: Fig 6
