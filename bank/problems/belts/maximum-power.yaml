title: Greatest power of a flat belt
outcome: CO3
level: apply
given:
  b: {label: belt width, from: 80, to: 250, step: 10, unit: mm, aliases: [w]}
  t: {label: belt thickness, values: [6, 8, 9, 10, 12], unit: mm}
  sigma: {label: safe stress, from: 1.4, to: 2.8, step: 0.2, unit: MPa, aliases: [f]}
  rho: {label: density of the belt, from: 950, to: 1250, step: 50, unit: kg/m**3}
  mu: {label: coefficient of friction, values: [0.25, 0.28, 0.3, 0.32, 0.35], aliases: [u]}
  lap: {label: angle of lap, from: 130, to: 200, step: 5, unit: deg, symbol: theta_deg}
let:
  # Textbook symbols that a student's equation may use.
  A: {formula: b*t, unit: mm**2}
require: [b >= 10*t, abs(ratio - 2) > 0.06]
question: >
  A flat belt is {{ b }} wide and {{ t }} thick. Its density is {{ rho }}, and the stress in it, including that from
  centrifugal tension, may not exceed {{ sigma }}. The angle of lap is {{ lap }} and the coefficient of friction is
  {{ mu }}. Find the belt speed at which it can transmit the most power without slipping, and that power.
steps:
  T_max: {label: Greatest total tension, formula: sigma*b*t, unit: N, aliases: [T]}
  m:
    label: Mass per metre of belt
    formula: rho*b*t
    unit: kg/m
    mistakes: [{formula: 1e6*rho*b*t, say: You left the section in mm²; with the density in kg/m³ it must be in m².}]
  Tc:
    label: Centrifugal tension
    symbol: T_c
    formula: T_max/3
    unit: N
    explain: The power is greatest when the centrifugal tension is one third of the greatest tension.
    hint: At the greatest power, the centrifugal tension is a fixed fraction of the greatest tension.
  v:
    label: Belt speed for the greatest power
    formula: sqrt(Tc/m)
    unit: m/s
    ask: true
    explain: From $T_c = m v^2$.
    mistakes: [{formula: sqrt(T_max/m), say: You used the whole tension; only a third of it is centrifugal.}]
  T1:
    label: Tight-side driving tension
    formula: T_max - Tc
    unit: N
    mistakes: [{formula: T_max, say: 'You did not subtract the centrifugal tension, which carries no power.'}]
  theta: {label: Angle of lap in radians, formula: lap, unit: rad}
  ratio:
    label: Ratio of driving tensions
    symbol: k
    formula: exp(mu*theta)
    explain: On the point of slipping, $k = T_1/T_2 = e^{\mu\theta}$.
    mistakes: [{formula: exp(mu*theta*180/pi), say: You left the angle of lap in degrees; it must be in radians.}]
  T2: {label: Slack-side driving tension, formula: T1/ratio, unit: N}
  P: {label: Greatest power, formula: (T1 - T2)*v, unit: kW, ask: true, aliases: [P_max]}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {b: 120, t: 8, sigma: 2, rho: 1100, mu: 0.3, lap: 150}
    steps: {T_max: 1920, m: 1.056, Tc: 640.0, v: 24.6183, T1: 1280.0, theta: 2.61799, ratio: 2.19328, T2: 583.601,
            P: 17.1442}
