title: Precession of an overhung disc
outcome: CO5
level: apply
given:
  m: {label: mass of the disc, from: 4, to: 15, step: 1, unit: kg}
  k: {label: radius of gyration, from: 70, to: 160, step: 10, unit: mm}
  L: {label: length of the arm, from: 100, to: 300, step: 20, unit: mm, aliases: [l]}
  N: {label: speed of spin, from: 600, to: 1500, step: 60, unit: rpm}
  spin: {label: sense of spin, choice: [clockwise, anticlockwise]}
require: [omega_p < omega/20]
question: >
  A disc of mass {{ m }} and radius of gyration {{ k }} spins at {{ N }} on the end of a light horizontal arm. The
  arm lies along the axis of the disc and rests on a pivot, {{ L }} from the disc's centre, about which it can swing
  freely in any direction. The spin is {{ spin }} to a viewer beyond the disc who looks towards the pivot. Find the
  angular velocity of steady precession with the arm horizontal, and its sense as seen from above.
figure:
  - template: disc-on-shaft
    with: {support: "'pivot'", place: 1, seen_from: "'right'"}
    labels: {span: '{{ L }}', left: Pivot}
  - template: precession-vectors
    with: {rightward: spin == 'anticlockwise', upward: 1 > 0}
    labels: {left: pivot, right: disc}
    caption: Vectors seen from above
    show: key
steps:
  I:
    label: Moment of inertia
    formula: m*k**2
    unit: kg*m**2
    mistakes: [{formula: m*k, say: The radius of gyration must be squared.}]
  omega:
    label: Angular velocity of spin
    aliases: [w]
    formula: 2*pi*N/60
    unit: rad/s
    mistakes: [{formula: N, say: You used the speed in rpm as if it were in rad/s.}]
  C:
    label: Couple of the weight about the pivot
    aliases: [T]
    formula: m*g*L
    unit: N*m
    hint: The only couple on the disc is the moment of its own weight.
    mistakes: [{formula: m*L, say: 'You used the mass in place of the weight, m g.'}]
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
    formula: "'clockwise' if spin == 'clockwise' else 'anticlockwise'"
    ask: true
    hint: Draw the spin and the weight's couple as vectors. The spin vector turns towards the couple's vector.
    explain: >
      By the right-hand screw rule the spin vector points {% if spin == 'clockwise' %}towards{% else %}away
      from{% endif %} the pivot. Seen from above, with the disc on the right, the vector of the weight's couple
      points up the page, and the tip of the spin vector moves that way.
    mistakes:
      - formula: "'anticlockwise' if spin == 'clockwise' else 'clockwise'"
        say: The spin vector turns towards the active couple, that of the weight, not towards the reactive couple.
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {m: 8, k: 150, L: 200, N: 250, spin: clockwise}
    steps: {I: 0.18, omega: 26.1799, C: 15.696, omega_p: 3.33079, precession: clockwise}
  - given: {m: 12, k: 180, L: 160, N: 720, spin: anticlockwise}
    steps: {I: 0.3888, omega: 75.3982, C: 18.8352, omega_p: 0.642514, precession: anticlockwise}
