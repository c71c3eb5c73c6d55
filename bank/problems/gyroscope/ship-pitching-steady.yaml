title: Ship pitching at a given rate
outcome: CO5
level: apply
given:
  m: {label: mass of the rotor, from: 1000, to: 4000, step: 250, unit: kg}
  k: {label: radius of gyration, from: 300, to: 500, step: 20, unit: mm}
  N: {label: speed of the rotor, from: 1500, to: 3200, step: 100, unit: rpm}
  spin: {label: sense of spin, choice: [clockwise, anticlockwise]}
  omega_pitch: {label: rate of pitching, from: 0.04, to: 0.2, step: 0.01, unit: rad/s, symbol: omega_p, aliases: [wp]}
  pitch: {label: way of pitching, choice: [bow rising, bow falling]}
let:
  tip_rises: pitch == 'bow rising' if spin == 'clockwise' else pitch == 'bow falling'
question: >
  The turbine rotor of a ship lies fore and aft, and has a mass of {{ m }} and a radius of gyration of {{ k }}. It
  runs at {{ N }}, {{ spin }} when seen from the stern. At one instant the ship is pitching at {{ omega_pitch }},
  with the bow {% if pitch == 'bow rising' %}rising{% else %}falling{% endif %}. Find the gyroscopic couple that the
  rotor exerts on the hull, and state which way it tends to move the bow.
figure:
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
  C: {label: Gyroscopic couple, aliases: [T], formula: I*omega*omega_pitch, unit: N*m, ask: true}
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
scheme: Data 1 + Equ 1.5 + Ans 2.5
examples:
  - given: {m: 1400, k: 350, N: 1500, spin: anticlockwise, omega_pitch: 0.25, pitch: bow rising}
    steps: {I: 171.5, omega: 157.08, C: 6734.79, effect: bow swings to port}
