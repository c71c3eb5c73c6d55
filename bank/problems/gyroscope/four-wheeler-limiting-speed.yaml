title: Limiting speed of a four-wheeler on a curve
outcome: CO5
level: analyse
given:
  m: {label: mass of the vehicle, from: 1600, to: 3000, step: 100, unit: kg, aliases: [M]}
  h: {label: height of the centre of mass, from: 550, to: 900, step: 50, unit: mm}
  w: {label: track width, from: 1.2, to: 1.6, step: 0.1, unit: m, aliases: [x]}
  D: {label: diameter of the wheels, from: 600, to: 800, step: 50, unit: mm, aliases: [d]}
  n_e: {label: number of motors, values: [1, 2], symbol: n}
  I_w: {label: moment of inertia of each wheel, from: 2, to: 9, step: 0.5, unit: kg*m**2}
  I_e: {label: moment of inertia of each rotor, from: 0.3*I_w, to: 0.8*I_w, step: 0.2, unit: kg*m**2}
  G: {label: gear ratio, from: 3, to: 5, step: 0.5}
  sense: {label: sense of the engine, choice: [same, opposite]}
  R: {label: radius of the curve, from: 30, to: 100, step: 5, unit: m}
require:
  - (I_w <= 4 kg*metre**2) if n_e == 1 else (I_w >= 5 kg*metre**2)
  - abs(c_gyro) > max(0.25*c_wheels, 0.25*c_engine, 0.015*c_cent)
  - v_max < 125 km/hour
question: |
  A four-wheeled {% if n_e == 1 %}car{% else %}rail trolley{% endif %} of mass {{ m }} rounds a level, unbanked curve
  of radius {{ R }}. Its track is {{ w }} wide and its centre of mass is {{ h }} high; at rest the four wheels carry
  equal loads. Each wheel is {{ D }} in diameter and has a moment of inertia of {{ I_w }}.
  {% if n_e == 1 %}The rotating parts of the engine have{% else %}Each of the two axles is driven by its own motor,
  and the rotating parts of each motor have{% endif %} a moment of inertia of {{ I_e }}. They turn about an axis
  parallel to the axles, at {{ G }} times the speed of the wheels and
  {% if sense == 'same' %}in the same sense as{% else %}in the opposite sense to{% endif %} the wheels.

  Allowing for the centrifugal and gyroscopic couples, find the speed in km/h at which the inner wheels are about to
  lift. Assume that there is no skidding. In the working, write each couple and each change of load as a coefficient
  times $u^2$, where $u$ is the speed in m/s, and keep at least four figures.
figure:
  template: vehicle-on-curve
  with: {bank: 0, tallness: h/w, forces: 1 > 0}
  labels: {track: '$w$ = {{ w }}', height: '{{ h }}', inner: Inner wheels, outer: Outer wheels}
  show: key
steps:
  R_static: {label: Load on each wheel at rest, symbol: W_0, aliases: [W/4], formula: m*g/4, unit: N}
  r: {label: Radius of the wheels, aliases: [r_w], formula: D/2, unit: m, share: 0.25}
  c_wheels:
    label: Coefficient of u² in the couple of the wheels
    symbol: c_w
    formula: 4*I_w/(r*R)
    unit: N*s**2/m
    hint: Write the spin and the precession of a wheel in terms of the speed u.
    explain: Each wheel spins at $u/r$ and precesses at $u/R$, so the four give a couple $4 I_w u^2/(rR)$.
  c_engine:
    label: Coefficient of u² in the couple of the engine or motors
    symbol: c_e
    formula: G*I_e/(r*R) if n_e == 1 else n_e*G*I_e/(r*R)
    unit: N*s**2/m
    mistakes:
      - {formula: n_e*I_e/(r*R), say: You left out the gear ratio. The engine spins G times as fast as the wheels.}
      - {formula: G*I_e/(r*R), say: You counted only one of the two motors.}
  c_gyro:
    label: Coefficient of u² in the net gyroscopic couple, outward positive
    symbol: c_g
    formula: c_wheels + c_engine if sense == 'same' else c_wheels - c_engine
    unit: N*s**2/m
    explain: The wheels' couple tips the vehicle outward. A rotor adds to it only if it turns the same way.
    mistakes:
      - {formula: c_wheels + c_engine, say: 'The engine turns against the wheels, so its couple is subtracted.'}
  p_gyro:
    label: Coefficient of u² in the gyroscopic load off each inner wheel
    symbol: p_g
    aliases: [P/2]
    formula: c_gyro/(2*w)
    unit: N*s**2/m**2
    mistakes: [{formula: c_gyro/w, say: Two wheels on each side share the change of load.}]
  c_cent: {label: Coefficient of u² in the centrifugal couple, symbol: c_c, formula: m*h/R,
           unit: N*s**2/m}
  p_cent:
    label: Coefficient of u² in the centrifugal load off each inner wheel
    symbol: p_c
    aliases: [Q/2]
    formula: c_cent/(2*w)
    unit: N*s**2/m**2
    mistakes: [{formula: c_cent/w, say: Two wheels on each side share the change of load.}]
  u_max:
    label: Limiting speed in m/s
    aliases: [u, v]
    formula: sqrt(R_static/(p_gyro + p_cent))
    unit: m/s
    tolerance: 0.4%
    hint: The inner wheels lift when the load taken off each of them equals its load at rest.
    explain: An inner wheel lifts when $(p_g + p_c)\,u^2 = W_0$.
    mistakes: [{formula: sqrt(R_static/p_cent), say: You left out the gyroscopic couple.}]
  v_max: {label: Limiting speed, aliases: [v], formula: u_max, unit: km/h, tolerance: 0.4%, ask: true, share: 1}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 2200, h: 550, w: 1.5, D: 660, I_w: 2.4, n_e: 1, I_e: 1.2, G: 3, sense: same, R: 80}
    steps: {R_static: 5395.5, c_wheels: 0.363636, c_engine: 0.136364, c_gyro: 0.5, p_gyro: 0.166667, c_cent: 15.125,
            p_cent: 5.04167, u_max: 32.186, v_max: 115.869}
  - given: {m: 2600, h: 900, w: 1.5, D: 800, I_w: 12, n_e: 2, I_e: 9, G: 4, sense: opposite, R: 120}
    steps: {R_static: 6376.5, c_wheels: 1, c_engine: 1.5, c_gyro: -0.5, p_gyro: -0.166667, c_cent: 19.5, p_cent: 6.5,
            u_max: 31.7304, v_max: 114.229}
