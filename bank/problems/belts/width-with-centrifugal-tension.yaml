title: Belt width, allowing for centrifugal tension
outcome: CO3
level: apply
given:
  P: {label: power transmitted, values: [7.5, 10, 12, 15, 18, 20, 22, 25, 30, 35], unit: kW}
  d: {label: pulley diameter, from: 400, to: 1200, step: 50, unit: mm, aliases: [D]}
  N: {label: pulley speed, values: [250, 300, 360, 400, 450, 500, 600, 720, 900], unit: rpm}
  mu: {label: coefficient of friction, values: [0.25, 0.28, 0.3, 0.32, 0.35], aliases: [u]}
  lap: {label: angle of lap, from: 140, to: 200, step: 5, unit: deg, symbol: theta_deg}
  sigma: {label: safe stress, values: [1.5, 1.75, 2, 2.25, 2.5], unit: MPa, aliases: [f]}
  rho: {label: density of the belt, from: 950, to: 1200, step: 50, unit: kg/m**3}
  t: {label: belt thickness, values: [6, 8, 9, 10, 12], unit: mm}
let:
  # Textbook symbols that a student's equation may use.
  T: {formula: T1 + rho*b*t*v**2, unit: N, aliases: [T_max]}
require: [12 m/s <= v <= 26 m/s, sigma_c <= sigma/3, 8*t <= b <= 250 mm, abs(ratio - 2) > 0.06]
question: >
  A flat belt {{ t }} thick is to transmit {{ P }} from a pulley of diameter {{ d }} running at {{ N }}. The angle of
  lap is {{ lap }} and the coefficient of friction is {{ mu }}. The belting has a density of {{ rho }} and a safe stress
  of {{ sigma }}. Allowing for centrifugal tension, find the least width that will do this without slipping. Take the
  belt speed as that of the pulley's rim, and do not round to a stock size.
steps:
  v: {label: Belt speed, formula: pi*d*N/60, unit: m/s}
  pull: {label: Effective pull, symbol: F, aliases: [T_e], formula: P/v, unit: N, explain: This is $T_1 - T_2$.}
  theta: {label: Angle of lap in radians, formula: lap, unit: rad}
  ratio:
    label: Ratio of driving tensions
    symbol: k
    formula: exp(mu*theta)
    explain: On the point of slipping, $k = T_1/T_2 = e^{\mu\theta}$, where neither includes the centrifugal tension.
    mistakes: [{formula: exp(mu*theta*180/pi), say: You left the angle of lap in degrees; it must be in radians.}]
  T2:
    label: Slack-side driving tension
    formula: pull/(ratio - 1)
    unit: N
    explain: Put $T_1 = k\,T_2$ in $T_1 - T_2 = F$.
    hint: You know the difference of the two driving tensions and their ratio.
  T1: {label: Tight-side driving tension, formula: ratio*T2, unit: N}
  sigma_c:
    label: Centrifugal stress
    formula: rho*v**2
    unit: MPa
    explain: The centrifugal tension is $T_c = m v^2 = \rho\,b\,t\,v^2$, and it acts on the area $b\,t$.
    hint: Divide the centrifugal tension by the area of the section, and the unknown width cancels.
  b:
    label: Belt width
    aliases: [w]
    formula: T1/((sigma - sigma_c)*t)
    unit: mm
    ask: true
    explain: The safe stress covers both tensions, so $\sigma\,b\,t = T_1 + \sigma_c\,b\,t$.
    mistakes:
      - {formula: T1/(sigma*t), say: You left out the centrifugal stress.}
      - {formula: T1/((sigma + sigma_c)*t), say: You added the centrifugal stress; it uses up part of the safe stress.}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {P: 7.5, d: 1200, N: 250, mu: 0.3, lap: 165, sigma: 1.5, rho: 1000, t: 10}
    steps: {v: 15.708, pull: 477.465, theta: 2.87979, ratio: 2.37249, T2: 347.883, T1: 825.348, sigma_c: 0.24674,
            b: 65.8561}
