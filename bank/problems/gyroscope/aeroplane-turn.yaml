title: Aeroplane in a level turn
outcome: CO5
level: apply
given:
  m: {label: mass of the rotating parts, from: 200, to: 500, step: 25, unit: kg}
  k: {label: radius of gyration, from: 250, to: 400, step: 10, unit: mm}
  N: {label: engine speed, from: 1800, to: 3000, step: 100, unit: rpm}
  v: {label: flight speed, from: 180, to: 400, step: 20, unit: km/h}
  R: {label: radius of the turn, from: 100, to: 600, step: 25, unit: m}
  spin: {label: sense of spin, choice: [clockwise, anticlockwise]}
  seen_from: {label: end from which the spin is seen, choice: [rear, front]}
  turn: {label: direction of the turn, choice: [left, right]}
let:
  clockwise_from_rear: seen_from == 'rear' if spin == 'clockwise' else seen_from == 'front'
  nose_up: turn == 'left' if clockwise_from_rear else turn == 'right'
require: [u**2/R <= 3*g]
question: >
  The propeller and rotating engine parts of an aeroplane have a mass of {{ m }} and a radius of gyration of
  {{ k }}. They run at {{ N }}, {{ spin }} when seen from the {{ seen_from }}. The aeroplane flies at {{ v }}
  in a level turn of radius {{ R }} to the pilot's {{ turn }}. Ignoring banking, find the gyroscopic couple
  on the aeroplane and state whether it makes the nose rise or dip.
figure:
  template: precession-vectors
  with: {rightward: clockwise_from_rear, upward: nose_up}
  labels: {left: tail, right: nose, up: pilot's left, down: pilot's right}
  caption: Vectors seen from above
  show: key
steps:
  I: {label: Moment of inertia, formula: m*k**2, unit: kg*m**2}
  omega: {label: Angular velocity of spin, aliases: [w], formula: 2*pi*N/60, unit: rad/s}
  u: {label: Flight speed in m/s, formula: v, unit: m/s}
  omega_p:
    label: Angular velocity of precession
    aliases: [wp, w_p]
    formula: u/R
    unit: rad/s
    mistakes: [{formula: 3.6*u/R, say: You used the speed in km/h as if it were in m/s.}]
  C: {label: Gyroscopic couple, aliases: [T], formula: I*omega*omega_p, unit: N*m, ask: true}
  effect:
    label: Effect of the couple
    choice: [nose rises, nose dips]
    formula: "'nose rises' if nose_up else 'nose dips'"
    ask: true
    hint: Draw the spin vector from above. Its tip moves the way of the active couple; the airframe feels the reverse.
    explain: >
      By the right-hand screw rule the spin vector points {% if clockwise_from_rear %}forward{% else %}aft{% endif %}.
      The turn moves its tip to the pilot's {% if nose_up %}left{% else %}right{% endif %}, which is the direction of
      the active couple on the rotor. The aeroplane feels the reactive couple, whose vector points to the
      {% if nose_up %}right: it lifts the nose and lowers{% else %}left: it lowers the nose and lifts{% endif %} the
      tail.
    mistakes:
      - formula: "'nose dips' if nose_up else 'nose rises'"
        say: Check the end from which the spin is seen, and use the reactive couple, not the active one.
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: rear, turn: left}
    steps: {I: 46.08, omega: 209.44, u: 66.6667, omega_p: 1.11111, C: 10723.3, effect: nose rises}
  - given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: rear, turn: right}
    steps: {I: 46.08, omega: 209.44, u: 66.6667, omega_p: 1.11111, C: 10723.3, effect: nose dips}
  - given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: front, turn: left}
    steps: {I: 46.08, omega: 209.44, u: 66.6667, omega_p: 1.11111, C: 10723.3, effect: nose dips}
  - given: {m: 450, k: 320, N: 2000, v: 240, R: 60, spin: clockwise, seen_from: front, turn: right}
    steps: {I: 46.08, omega: 209.44, u: 66.6667, omega_p: 1.11111, C: 10723.3, effect: nose rises}
