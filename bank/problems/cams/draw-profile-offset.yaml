title: Cam profile for an offset follower
outcome: CO4
level: apply
given:
  base: {label: least radius of the cam, from: 30, to: 50, step: 5, unit: mm, symbol: r_b}
  sense: {label: sense of rotation, choice: [clockwise, anticlockwise]}
  offset: {label: offset of the follower, from: 10, to: 0.4*base, step: 5, unit: mm, symbol: e}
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
require:
  - rise + dwell + fall <= 315 deg
  # These keep the pressure angle moderate.
  - 2*S/rise <= 0.6*(base + S/2)
  - 2*S/fall <= 0.8*(base + S/2)
question: |
  A disc cam with a least radius of {{ base }} turns {{ sense }} at a steady speed. Above it is a knife-edge follower
  whose vertical line of motion is {{ offset }} to the {% if sense == 'clockwise' %}left{% else %}right{% endif %} of
  the cam centre. Draw the displacement diagram and the cam profile, if the follower

  - rises {{ S }} with {{ rise_law }} in {{ rise }} of cam rotation;
  - dwells for the next {{ dwell }};
  - returns with {{ fall_law }} in the next {{ fall }};
  - dwells for the rest of the turn.

  {% if parabolic %}Take the periods of acceleration and retardation as equal.{% endif %}
answer: |
  **Displacement diagram.** Set out the cam angle along the base and the lift upward, to scale, and divide each stroke
  into six equal parts.
  {% if uniform %}Uniform velocity gives a straight line. {% endif %}{% if harmonic %}For simple harmonic motion,
  divide a semicircle on the lift into six equal arcs and project the points across. {% endif %}{% if parabolic %}With
  uniform acceleration and retardation the curve is two parabolas, which meet at mid-stroke. {% endif %}Dwells are
  level. The lifts, in mm, are:

  | Point | 0 | 1 | 2 | 3 | 4 | 5 | 6 |
  | --- | --- | --- | --- | --- | --- | --- | --- |
  | Rise | 0 | {{u1.number}} | {{u2.number}} | {{mid.number}} | {{u4.number}} | {{u5.number}} | {{S.number}} |
  | Return (′) | {{S.number}} | {{d5.number}} | {{d4.number}} | {{mid.number}} | {{d2.number}} | {{d1.number}} | 0 |

  **Profile.** Draw the base circle, of radius {{ base }}, and the offset circle, of radius {{ offset }}. From where the
  line of motion touches the offset circle, set out the angles
  {% if sense == 'clockwise' %}anticlockwise{% else %}clockwise{% endif %}, against the rotation, and divide them as in
  the diagram. Draw a tangent to the offset circle at each division, and lay off the lift along it, outward from the
  base circle. Join the points with a smooth curve. The dwells are circular arcs about the cam centre.
figure:
  - template: cam-displacement
    with: {rise: rise, dwell: dwell, fall: fall, rise_law: rise_law, fall_law: fall_law}
    labels: {lift: '{{ S }}'}
    caption: Displacement diagram
    show: key
  - template: cam-profile
    with: {base: base, lift: S, rise: rise, dwell: dwell, fall: fall, rise_law: rise_law, fall_law: fall_law,
           sense: sense, offset: -offset if sense == 'clockwise' else offset}
    labels: {base: 'R {{ base }}'}
    caption: Cam profile (reduced)
    show: key
rubric:
  - {point: 'Displacement diagram: angles and lift to scale, strokes equally divided', marks: 1.5}
  - {point: 'Displacement diagram: the right curve for each stroke, and level dwells', marks: 3}
  - {point: 'Profile: base and offset circles, with the angles set out against the rotation', marks: 1.5}
  - {point: 'Profile: each lift laid off along a tangent to the offset circle', marks: 1.5}
  - {point: 'Profile: a smooth curve through the points, with circular dwells', marks: 1.5}
scheme: Fig 2x4.5
