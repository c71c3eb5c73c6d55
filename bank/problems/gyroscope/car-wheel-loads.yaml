title: Wheel loads of a car on a curve
outcome: CO5
level: analyse
given:
  M: {label: mass of the car, from: 1400, to: 2400, step: 100, unit: kg}
  b: {label: wheelbase, from: 2.3, to: 2.8, step: 0.1, unit: m}
  w: {label: track width, aliases: [x], from: 1.3, to: 1.6, step: 0.1, unit: m}
  h: {label: height of the centre of mass, from: 450, to: 650, step: 50, unit: mm}
  x: {label: centre of mass ahead of the rear axle, from: 0.53*b, to: 0.62*b, step: 0.05, unit: m}
  D: {label: diameter of the wheels, from: 600, to: 750, step: 50, unit: mm, aliases: [d]}
  I_w: {label: moment of inertia of each wheel, from: 1.2, to: 2.4, step: 0.2, unit: kg*m**2}
  m_e: {label: mass of the rotating engine parts, from: 70, to: 130, step: 10, unit: kg}
  k_e: {label: their radius of gyration, from: 110, to: 150, step: 10, unit: mm}
  G: {label: gear ratio, from: 4, to: 5.5, step: 0.5}
  spin: {label: sense of the engine, choice: [clockwise, anticlockwise]}
  v: {label: speed of the car, values: [45, 54, 60, 63, 72], unit: km/h}
  R: {label: radius of the curve, from: 40, to: 100, step: 10, unit: m}
  turn: {label: direction of the turn, choice: [left, right]}
let:
  nose_dips: turn == 'left' if spin == 'clockwise' else turn == 'right'
  # Textbook symbols that students use in their equations.
  I_e: m_e*k_e**2
  omega_e: G*omega_w
  F_c: M*u**2/R
require: [u**2/R < 0.6*g, P_cent < 0.55*W_rear, "min(P_engine, P_wheels) > 20 newton"]
question: |
  A car of mass {{ M }} takes a level, unbanked {{ turn }}-hand curve of radius {{ R }} at {{ v }}. Its wheelbase is
  {{ b }} and its track {{ w }}. The centre of mass is on the centre line, {{ x }} ahead of the rear axle and {{ h }}
  above the road. Each wheel is {{ D }} in diameter and has a moment of inertia of {{ I_w }}. The rotating parts of
  the engine have a mass of {{ m_e }} and a radius of gyration of {{ k_e }}. They turn about a fore-and-aft axis at
  {{ G }} times the speed of the wheels, {{ spin }} when seen from the front.

  Find the upward reaction of the road on each wheel, to the nearest newton, allowing for the centrifugal and
  gyroscopic couples. The two axles share equally any load moved from side to side. Left and right are the driver's.
  Take $g$ as 9.81 m/s².
figure:
  template: car-plan
  with: {to_left: turn == 'left', place: x/b}
  labels: {wheelbase: '{{ b }}', track: '{{ w }}', place: '{{ x }}', turn: '$R$ = {{ R }}'}
steps:
  W_front:
    label: Load on each front wheel at rest
    symbol: W_F
    aliases: [W1]
    formula: M*g*x/(2*b)
    unit: N
    hint: Take moments about the rear axle.
    mistakes: [{formula: M*g*(b - x)/(2*b), say: You exchanged the lever arms of the two axles.}]
  W_rear:
    label: Load on each rear wheel at rest
    symbol: W_R
    aliases: [W2]
    formula: M*g*(b - x)/(2*b)
    unit: N
    mistakes: [{formula: M*g*x/(2*b), say: You exchanged the lever arms of the two axles.}]
  u: {label: Speed in m/s, formula: v, unit: m/s}
  omega_w: {label: Angular velocity of the wheels, formula: 2*u/D, unit: rad/s, share: 0.5}
  omega_p: {label: Angular velocity of precession, formula: u/R, unit: rad/s, share: 0.5}
  C_wheels: {label: Gyroscopic couple of the wheels, symbol: C_w, formula: 4*I_w*omega_w*omega_p, unit: N*m}
  P_wheels:
    label: Change at each wheel from the wheels' couple
    symbol: P_w
    aliases: [P/2]
    formula: C_wheels/(2*w)
    unit: N
    explain: It moves load from the inner ({{ turn }}) wheels to the outer ones.
  C_engine:
    label: Gyroscopic couple of the engine
    symbol: C_e
    formula: m_e*k_e**2*G*omega_w*omega_p
    unit: N*m
    mistakes: [{formula: m_e*k_e**2*omega_w*omega_p, say: You left out the gear ratio.}]
  P_engine:
    label: Change at each wheel from the engine's couple
    symbol: P_e
    aliases: [F/2]
    formula: C_engine/(2*b)
    unit: N
    hint: The engine lies fore and aft, like an aeroplane's. In which plane does its couple act?
    explain: >
      The engine's spin vector points {% if spin == 'clockwise' %}to the rear{% else %}forward{% endif %}, and the turn
      moves its tip to the {% if nose_dips %}right{% else %}left{% endif %}. The reactive couple is opposite, and moves
      load to the {% if nose_dips %}front wheels from the rear{% else %}rear wheels from the front{% endif %}.
    mistakes: [{formula: C_engine/(2*w), say: 'This couple pitches the car, so its arm is the wheelbase.'}]
  C_cent: {label: Centrifugal couple, symbol: C_c, aliases: [C_o], formula: M*u**2*h/R, unit: N*m}
  P_cent:
    label: Change at each wheel from the centrifugal couple
    symbol: P_c
    aliases: [Q/2]
    formula: C_cent/(2*w)
    unit: N
    explain: It too moves load from the inner wheels to the outer ones.
  R_front_left:
    label: Reaction on the front left wheel
    symbol: R_FL
    formula: >
      (W_front + P_engine - P_wheels - P_cent if nose_dips else W_front - P_engine - P_wheels - P_cent)
      if turn == 'left' else
      (W_front + P_engine + P_wheels + P_cent if nose_dips else W_front - P_engine + P_wheels + P_cent)
    unit: N
    tolerance: 10 N
    ask: true
    share: 1.5
  R_front_right:
    label: Reaction on the front right wheel
    symbol: R_FR
    formula: >
      (W_front + P_engine - P_wheels - P_cent if nose_dips else W_front - P_engine - P_wheels - P_cent)
      if turn == 'right' else
      (W_front + P_engine + P_wheels + P_cent if nose_dips else W_front - P_engine + P_wheels + P_cent)
    unit: N
    tolerance: 10 N
    ask: true
    share: 1.5
  R_rear_left:
    label: Reaction on the rear left wheel
    symbol: R_RL
    formula: >
      (W_rear - P_engine - P_wheels - P_cent if nose_dips else W_rear + P_engine - P_wheels - P_cent)
      if turn == 'left' else
      (W_rear - P_engine + P_wheels + P_cent if nose_dips else W_rear + P_engine + P_wheels + P_cent)
    unit: N
    tolerance: 10 N
    ask: true
    share: 1.5
  R_rear_right:
    label: Reaction on the rear right wheel
    symbol: R_RR
    formula: >
      (W_rear - P_engine - P_wheels - P_cent if nose_dips else W_rear + P_engine - P_wheels - P_cent)
      if turn == 'right' else
      (W_rear - P_engine + P_wheels + P_cent if nose_dips else W_rear + P_engine + P_wheels + P_cent)
    unit: N
    tolerance: 10 N
    ask: true
    share: 1.5
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {M: 2200, b: 2.4, w: 1.4, h: 600, x: 1.4, D: 800, I_w: 0.7, m_e: 140, k_e: 150, G: 5, spin: clockwise,
            v: 72, R: 100, turn: left}
    steps: {W_front: 6294.75, W_rear: 4496.25, C_wheels: 28, P_wheels: 10, C_engine: 157.5, P_engine: 32.8125,
            C_cent: 5280, P_cent: 1885.71, R_front_left: 4431.85, R_front_right: 8223.28, R_rear_left: 2567.72,
            R_rear_right: 6359.15}
  - given: {M: 2200, b: 2.4, w: 1.4, h: 600, x: 1.4, D: 800, I_w: 0.7, m_e: 140, k_e: 150, G: 5, spin: clockwise,
            v: 72, R: 100, turn: right}
    steps: {W_front: 6294.75, W_rear: 4496.25, C_wheels: 28, P_wheels: 10, C_engine: 157.5, P_engine: 32.8125,
            C_cent: 5280, P_cent: 1885.71, R_front_left: 8157.65, R_front_right: 4366.22, R_rear_left: 6424.78,
            R_rear_right: 2633.35}
