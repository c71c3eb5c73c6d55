title: Ship steering, pitching harmonically and rolling
outcome: CO5
level: apply
given:
  m: {label: mass of the rotor, from: 1000, to: 4000, step: 250, unit: kg}
  k: {label: radius of gyration, from: 300, to: 500, step: 20, unit: mm}
  N: {label: speed of the rotor, from: 1500, to: 3200, step: 100, unit: rpm}
  spin: {label: sense of spin, choice: [clockwise, anticlockwise]}
  v: {label: speed of the ship, from: 20, to: 45, step: 1, unit: km/h}
  R: {label: radius of the turn, from: 100, to: 400, step: 20, unit: m}
  turn: {label: side of the turn, choice: [port, starboard]}
  phi: {label: amplitude of pitching, from: 3, to: 9, step: 1, unit: deg}
  T: {label: period of pitching, from: 10, to: 30, step: 2, unit: s, aliases: [t, t_p]}
  pitch: {label: way of pitching, choice: [bow rising, bow falling]}
  omega_roll: {label: rate of rolling, from: 0.03, to: 0.15, step: 0.01, unit: rad/s, symbol: omega_r}
let:
  tip_to_port: turn == 'port' if spin == 'clockwise' else turn == 'starboard'
  tip_rises: pitch == 'bow rising' if spin == 'clockwise' else pitch == 'bow falling'
require: [abs(omega_steer - omega_pitch) > 0.05*omega_pitch]
question: |
  The turbine rotor of a ship lies fore and aft, and has a mass of {{ m }} and a radius of gyration of {{ k }}. It
  runs at {{ N }}, {{ spin }} when seen from the stern. Find the gyroscopic couple on the hull, and its effect on the
  bow, in each of these motions taken alone.

  1. The ship steers to {{ turn }} at {{ v }} on a curve of radius {{ R }}.
  2. It pitches with simple harmonic motion of period {{ T }}, through {{ phi }} on each side of level. Take the
     instant of greatest angular velocity, with the bow
     {% if pitch == 'bow rising' %}rising{% else %}falling{% endif %}.
  3. It rolls at {{ omega_roll }}.

  Find also the greatest angular acceleration of the ship in pitching.
figure:
  - template: precession-vectors
    with: {rightward: spin == 'clockwise', upward: tip_to_port}
    labels: {left: stern, right: bow, up: port, down: starboard}
    caption: Steering, seen from above
    show: key
  - template: precession-vectors
    with: {rightward: spin == 'clockwise', upward: tip_rises}
    labels: {left: stern, right: bow, up: up, down: down}
    caption: Pitching, seen from the starboard side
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
  u: {label: Speed of the ship in m/s, formula: v, unit: m/s}
  omega_steer:
    label: Angular velocity of precession in steering
    symbol: omega_s
    aliases: [ws, w_s, omega_p, wp]
    formula: u/R
    unit: rad/s
    mistakes: [{formula: 3.6*u/R, say: You used the speed in km/h as if it were in m/s.}]
  C_steer: {label: Couple in steering, symbol: C_s, aliases: [C], formula: I*omega*omega_steer, unit: N*m, ask: true}
  effect_steer:
    label: Effect of steering
    choice: [bow rises, bow dips, bow swings to port, bow swings to starboard, no effect]
    formula: "'bow rises' if tip_to_port else 'bow dips'"
    ask: true
    hint: Draw the spin vector from above. Its tip moves the way of the active couple; the hull feels the reverse.
    explain: >
      The spin vector points to the {% if spin == 'clockwise' %}bow{% else %}stern{% endif %}, and the turn moves its
      tip to {% if tip_to_port %}port{% else %}starboard{% endif %}, which is the direction of the active couple. The
      reactive couple's vector points to {% if tip_to_port %}starboard, so it lifts the bow and lowers the
      stern{% else %}port, so it lowers the bow and lifts the stern{% endif %}.
    mistakes:
      - formula: "'bow dips' if tip_to_port else 'bow rises'"
        say: The hull feels the reactive couple, not the active one.
  omega_0: {label: Circular frequency of pitching, aliases: [w0, omega_1], formula: 2*pi/T, unit: rad/s}
  omega_pitch:
    label: Greatest angular velocity of pitching
    symbol: omega_p
    aliases: [wp, w_p, omega_pmax]
    formula: phi*omega_0
    unit: rad/s
    hint: In simple harmonic motion the greatest velocity follows from the amplitude and the circular frequency.
    explain: The angle of pitch is $\phi\sin\omega_0 t$, which changes fastest as the ship passes through level.
    mistakes:
      - {formula: 2*phi*omega_0, say: 'The amplitude is the angle from level to one extreme, not the whole swing.'}
      - {formula: phi*omega_0*180/pi, say: The amplitude must be in radians.}
  C_pitch: {label: Greatest couple in pitching, symbol: C_p, aliases: [C, C_max], formula: I*omega*omega_pitch,
            unit: N*m, ask: true}
  effect_pitch:
    label: Effect of pitching
    choice: [bow rises, bow dips, bow swings to port, bow swings to starboard, no effect]
    formula: "'bow swings to starboard' if tip_rises else 'bow swings to port'"
    ask: true
    hint: Draw the spin vector from the side. Its tip moves the way of the active couple; the hull feels the reverse.
    explain: >
      The spin vector points to the {% if spin == 'clockwise' %}bow{% else %}stern{% endif %}, so its tip is
      {% if tip_rises %}rising: the active couple's vector points up. The reactive couple's vector points down, and
      turns the hull clockwise{% else %}falling: the active couple's vector points down. The reactive couple's vector
      points up, and turns the hull anticlockwise{% endif %} as seen from above.
    mistakes:
      - formula: "'bow swings to port' if tip_rises else 'bow swings to starboard'"
        say: The hull feels the reactive couple, not the active one. Port is on the left as you face the bow.
  C_roll:
    label: Couple in rolling
    symbol: C_r
    formula: 0 newton*metre
    unit: N*m
    ask: true
    share: 1
    hint: Does rolling change the direction of the rotor's axis?
    explain: The ship rolls about an axis parallel to the rotor's, so the spin vector keeps its direction.
    mistakes:
      - formula: I*omega*omega_roll
        say: Rolling does not turn the axis of spin, so it is not a precession and gives no couple.
  effect_roll:
    label: Effect of rolling
    choice: [bow rises, bow dips, bow swings to port, bow swings to starboard, no effect]
    formula: "'no effect'"
    ask: true
    share: 1
  alpha_max:
    label: Greatest angular acceleration of pitching
    aliases: [alpha]
    formula: phi*omega_0**2
    unit: rad/s**2
    ask: true
    mistakes: [{formula: phi*omega_0, say: The circular frequency must be squared for an acceleration.}]
scheme: Data 1 + Equ 3 + Ans 6
examples:
  - given: {m: 2500, k: 400, N: 3200, spin: anticlockwise, v: 27.9, R: 80, turn: port, phi: 5, T: 40,
            pitch: bow falling, omega_roll: 0.4}
    steps: {I: 400, omega: 335.103, omega_steer: 0.096875, C_steer: 12985.2, effect_steer: bow dips, omega_0: 0.15708,
            omega_pitch: 0.0137078, C_pitch: 1837.41, effect_pitch: bow swings to starboard, C_roll: 0,
            effect_roll: no effect, alpha_max: 0.00215321}
