title: Ship pitching with simple harmonic motion
outcome: CO5
level: apply
given:
  I_r: {label: moment of inertia of the rotor, from: 200, to: 900, step: 20, unit: kg*m**2, symbol: I}
  N: {label: speed of the rotor, from: 1500, to: 3200, step: 100, unit: rpm}
  spin: {label: sense of spin, choice: [clockwise, anticlockwise]}
  phi: {label: amplitude of pitching, from: 0.06, to: 0.16, step: 0.01, unit: rad}
  T: {label: period of pitching, from: 10, to: 30, step: 2, unit: s, aliases: [t, t_p]}
  pitch: {label: way of pitching, choice: [bow rising, bow falling]}
let:
  tip_rises: pitch == 'bow rising' if spin == 'clockwise' else pitch == 'bow falling'
question: >
  A ship pitches with simple harmonic motion of period {{ T }}, through {{ phi }} on each side of level. Its turbine
  rotor lies fore and aft, has a moment of inertia of {{ I_r }}, and runs at {{ N }}, {{ spin }} when seen from the
  stern. Find the greatest angular velocity of pitching and the greatest gyroscopic couple on the hull. Which way
  does the couple tend to move the bow while it is {% if pitch == 'bow rising' %}rising{% else %}falling{% endif %}?
figure:
  - template: precession-vectors
    with: {rightward: spin == 'clockwise', upward: tip_rises}
    labels: {left: stern, right: bow, up: up, down: down}
    caption: Pitching, seen from the starboard side
    show: key
steps:
  omega:
    label: Angular velocity of spin
    aliases: [w]
    formula: 2*pi*N/60
    unit: rad/s
    mistakes: [{formula: N, say: You used the speed in rpm as if it were in rad/s.}]
  omega_0: {label: Circular frequency of pitching, aliases: [w0, omega_1], formula: 2*pi/T, unit: rad/s}
  omega_pitch:
    label: Greatest angular velocity of pitching
    symbol: omega_p
    aliases: [wp, w_p, omega_pmax]
    formula: phi*omega_0
    unit: rad/s
    ask: true
    hint: In simple harmonic motion the greatest velocity follows from the amplitude and the circular frequency.
    explain: The angle of pitch is $\phi\sin\omega_0 t$, which changes fastest as the ship passes through level.
    mistakes:
      - {formula: 2*phi*omega_0, say: 'The amplitude is the angle from level to one extreme, not the whole swing.'}
  C:
    label: Greatest gyroscopic couple
    aliases: [C_max]
    formula: I_r*omega*omega_pitch
    unit: N*m
    ask: true
    mistakes:
      - formula: I_r*omega*omega_0
        say: You used the circular frequency of pitching as the angular velocity of precession.
  effect:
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
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {I_r: 520, N: 2400, spin: anticlockwise, phi: 0.12, T: 20, pitch: bow falling}
    steps: {omega: 251.327, omega_0: 0.314159, omega_pitch: 0.0376991, C: 4926.91, effect: bow swings to starboard}
