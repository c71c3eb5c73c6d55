title: Disc hung from two cords, one of them cut
outcome: CO5
level: apply
given:
  m: {label: mass of the disc, from: 20, to: 70, step: 5, unit: kg}
  k: {label: radius of gyration, from: 150, to: 260, step: 10, unit: mm}
  a: {label: distance from the left bearing, from: 150, to: 400, step: 25, unit: mm}
  b: {label: distance from the right bearing, from: 150, to: 400, step: 25, unit: mm}
  omega: {label: angular velocity of spin, from: 80, to: 200, step: 10, unit: rad/s, aliases: [w]}
  spin: {label: sense of spin, choice: [clockwise, anticlockwise]}
  cut: {label: cord that is cut, choice: [left, right]}
let:
  clockwise_above: cut == 'left' if spin == 'clockwise' else cut == 'right'
require: [abs(a - b) >= 45 mm]
waive: {copied-given: The arm is one of the two given distances; the step is to choose which.}
question: >
  A light horizontal shaft runs in two bearings, each hung from a vertical cord. It carries a disc of mass {{ m }}
  and radius of gyration {{ k }}, which is {{ a }} from the left bearing and {{ b }} from the right one. The disc
  spins at {{ omega }}, {{ spin }} when seen from the left end. The {{ cut }} cord is now cut. Taking the shaft to
  stay horizontal, find the angular velocity of its steady precession, and the sense as seen from above.
figure:
  - template: disc-on-shaft
    with: {support: "'cords'", place: a/(a + b), seen_from: "'left'"}
    labels: {a: '{{ a }}', b: '{{ b }}'}
  - template: precession-vectors
    with: {rightward: spin == 'clockwise', upward: cut == 'right'}
    labels: {left: left end, right: right end}
    caption: Vectors seen from above
    show: key
steps:
  I:
    label: Moment of inertia
    formula: m*k**2
    unit: kg*m**2
    mistakes: [{formula: m*k, say: The radius of gyration must be squared.}]
  arm:
    label: Arm of the couple
    symbol: l
    aliases: [L, x]
    formula: b if cut == 'left' else a
    unit: mm
    share: 0.5
    hint: Which cord carries the weight after the cut?
    explain: The cord that remains carries the whole weight, so the arm is measured to it.
    mistakes:
      - {formula: a if cut == 'left' else b, say: You measured the arm to the bearing whose cord was cut.}
  C:
    label: Couple of the weight and the cord's pull
    aliases: [T]
    formula: m*g*arm
    unit: N*m
    mistakes: [{formula: m*arm, say: 'You used the mass in place of the weight, m g.'}]
  omega_p:
    label: Angular velocity of precession
    aliases: [wp, w_p]
    formula: C/(I*omega)
    unit: rad/s
    ask: true
    explain: The weight supplies the active couple, $C = I\omega\omega_p$.
  precession:
    label: Sense of precession, seen from above
    choice: [clockwise, anticlockwise]
    formula: "'clockwise' if clockwise_above else 'anticlockwise'"
    ask: true
    hint: Draw the spin and the weight's couple as vectors. The spin vector turns towards the couple's vector.
    explain: >
      By the right-hand screw rule the spin vector points to the
      {% if spin == 'clockwise' %}right{% else %}left{% endif %}. The weight tries to lower the {{ cut }} end; seen from
      above, the vector of that couple points {% if cut == 'right' %}up{% else %}down{% endif %} the page, and the tip
      of the spin vector moves that way.
    mistakes:
      - formula: "'anticlockwise' if clockwise_above else 'clockwise'"
        say: The sense depends on which cord is cut. The spin vector turns towards the vector of the weight's couple.
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {m: 45, k: 240, a: 200, b: 350, omega: 120, spin: clockwise, cut: right}
    steps: {I: 2.592, arm: 200, C: 88.29, omega_p: 0.283854, precession: anticlockwise}
  - given: {m: 60, k: 200, a: 400, b: 250, omega: 150, spin: anticlockwise, cut: left}
    steps: {I: 2.4, arm: 250, C: 147.15, omega_p: 0.40875, precession: anticlockwise}
