title: Belt width from a limit on tension
outcome: CO3
level: apply
given:
  P: {label: power transmitted, values: [3, 4, 5, 6, 7.5, 9, 10, 12, 15, 18, 20], unit: kW}
  d: {label: pulley diameter, from: 250, to: 750, step: 50, unit: mm, aliases: [D]}
  N: {label: pulley speed, values: [240, 300, 360, 400, 480, 600, 720, 900, 960], unit: rpm}
  mu: {label: coefficient of friction, values: [0.22, 0.25, 0.28, 0.3, 0.32, 0.35], aliases: [u]}
  lap: {label: angle of lap, from: 140, to: 210, step: 5, unit: deg, symbol: theta_deg}
  f: {label: allowable tension per unit width, from: 8, to: 16, step: 1, unit: N/mm}
require: [6 m/s <= v <= 18 m/s, 40 mm <= b <= 250 mm, abs(ratio - 2) > 0.06]
question: >
  A flat belt is to transmit {{ P }} to a pulley of diameter {{ d }} running at {{ N }}. The angle of lap is {{ lap }}
  and the coefficient of friction is {{ mu }}. The tension per unit width may not exceed {{ f }}. Ignoring
  centrifugal tension and the thickness of the belt, find the least width that will do this without slipping. Do not
  round to a stock size.
figure: {template: belt-on-pulley, with: {lap: lap}, labels: {lap: '{{ lap }}', diameter: '{{ d }}'}}
steps:
  v: {label: Belt speed, formula: pi*d*N/60, unit: m/s}
  pull: {label: Effective pull, symbol: F, aliases: [T_e], formula: P/v, unit: N, explain: This is $T_1 - T_2$.}
  theta: {label: Angle of lap in radians, formula: lap, unit: rad}
  ratio:
    label: Ratio of tensions
    symbol: k
    formula: exp(mu*theta)
    explain: On the point of slipping, $k = T_1/T_2 = e^{\mu\theta}$.
    mistakes: [{formula: exp(mu*theta*180/pi), say: You left the angle of lap in degrees; it must be in radians.}]
  T2:
    label: Slack-side tension
    formula: pull/(ratio - 1)
    unit: N
    explain: Put $T_1 = k\,T_2$ in $T_1 - T_2 = F$.
    hint: You know the difference of the two tensions and their ratio. Solve the two equations together.
  T1: {label: Tight-side tension, formula: ratio*T2, unit: N}
  b:
    label: Belt width
    aliases: [w]
    formula: T1/f
    unit: mm
    ask: true
    mistakes: [{formula: pull/f, say: You sized the belt for the effective pull; it must carry the tight-side tension.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {P: 7.5, d: 300, N: 1600, mu: 0.22, lap: 210, f: 8}
    steps: {v: 25.1327, pull: 298.416, theta: 3.66519, ratio: 2.2397, T2: 240.716, T1: 539.131, b: 67.3914}
