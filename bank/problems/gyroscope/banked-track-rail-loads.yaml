title: Rail loads of a trolley on a banked curve
outcome: CO5
level: analyse
given:
  M: {label: mass of the trolley, from: 1500, to: 2500, step: 100, unit: kg}
  w: {label: gauge, from: 1.4, to: 1.7, step: 0.1, unit: m, aliases: [x]}
  h: {label: height of the centre of mass, from: 800, to: 1000, step: 50, unit: mm}
  D: {label: diameter of the wheels, from: 600, to: 800, step: 50, unit: mm, aliases: [d]}
  m_a: {label: mass of each wheelset, from: 160, to: 260, step: 20, unit: kg}
  k: {label: radius of gyration of a wheelset, from: 0.33*D, to: 0.41*D, step: 10, unit: mm}
  v: {label: speed of the trolley, values: [36, 40, 45, 50, 54], unit: km/h}
  R: {label: radius of the curve, from: 25, to: 60, step: 5, unit: m}
  beta: {label: angle of banking, from: 6, to: 12, step: 1, unit: deg, aliases: [theta]}
require: [load_inner > 0.28*R_total, P_wheel > 0.005*load_outer, R_outer > 1.1*R_inner]
question: |
  A four-wheeled trolley of total mass {{ M }} runs at {{ v }} round a curve of radius {{ R }}. The rails are {{ w }}
  apart and the track is banked at {{ beta }}, with the outer rail higher. The centre of mass G is midway between the
  rails and {{ h }} from their plane. Each of the two axles, with its pair of wheels, has a mass of {{ m_a }} and a
  radius of gyration of {{ k }}; the wheels are {{ D }} in diameter. No other part rotates.

  Allowing for the centrifugal force and the gyroscopic couple, find the total load on each rail, square to the plane
  of the track. Keep four figures throughout. Take $g$ as 9.81 m/s².
figure:
  template: vehicle-on-curve
  with: {bank: beta, tallness: h/w, forces: 1 < 0}
  labels: {track: '{{ w }}', height: '{{ h }}', bank: '{{ beta }}'}
steps:
  u: {label: Speed in m/s, formula: v, unit: m/s}
  F_c: {label: Centrifugal force, formula: M*u**2/R, unit: N}
  R_total:
    label: Sum of the rail reactions
    symbol: R_t
    formula: M*g*cos(beta) + F_c*sin(beta)
    unit: N
    tolerance: 0.3%
    hint: Resolve the weight and the horizontal centrifugal force square to the track.
    mistakes: [{formula: M*g*cos(beta), say: Part of the centrifugal force also presses on a banked track.}]
  R_inner:
    label: Inner reaction without the gyroscopic couple
    symbol: R_i
    formula: R_total/2 + (M*g*sin(beta) - F_c*cos(beta))*h/w
    unit: N
    tolerance: 0.3%
    hint: Take moments about the outer rail.
    explain: From moments about the outer rail, with both forces resolved along and square to the track.
  R_outer:
    label: Outer reaction without the gyroscopic couple
    symbol: R_o
    formula: R_total - R_inner
    unit: N
    tolerance: 0.3%
  I: {label: Moment of inertia of each wheelset, formula: m_a*k**2, unit: kg*m**2, share: 0.5}
  omega_w: {label: Angular velocity of the wheels, aliases: [omega], formula: 2*u/D, unit: rad/s, share: 0.5}
  omega_p: {label: Angular velocity of precession, formula: u/R, unit: rad/s, share: 0.5}
  C:
    label: Gyroscopic couple
    formula: 2*I*omega_w*omega_p*cos(beta)
    unit: N*m
    explain: Only the horizontal part of the spin, $\omega_w\cos\beta$, is turned by the curve.
    mistakes:
      - {formula: 4*I*omega_w*omega_p*cos(beta), say: 'There are two wheelsets, not four: each has two wheels.'}
  P_wheel:
    label: Change of load at each wheel
    symbol: P
    formula: C/(2*w)
    unit: N
    explain: The couple moves load from the inner rail to the outer, and each rail carries two wheels.
  load_inner:
    label: Load on the inner rail
    symbol: L_i
    formula: R_inner - 2*P_wheel
    unit: N
    tolerance: 0.3%
    ask: true
    mistakes: [{formula: R_inner - P_wheel, say: 'A rail carries two wheels, so its load changes by twice as much.'}]
  load_outer:
    label: Load on the outer rail
    symbol: L_o
    formula: R_outer + 2*P_wheel
    unit: N
    tolerance: 0.3%
    ask: true
    mistakes: [{formula: R_outer + P_wheel, say: 'A rail carries two wheels, so its load changes by twice as much.'}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {M: 1800, w: 1.6, h: 950, D: 600, m_a: 180, k: 240, v: 36, R: 24, beta: 10}
    steps: {u: 10, F_c: 7500, R_total: 18692.1, R_inner: 6781.18, R_outer: 11910.9, C: 283.625, P_wheel: 88.6327,
            load_inner: 6603.91, load_outer: 12088.2}
