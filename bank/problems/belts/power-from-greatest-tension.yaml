title: Power from the greatest belt tension
outcome: CO3
level: apply
given:
  d: {label: pulley diameter, from: 300, to: 900, step: 50, unit: mm, aliases: [D]}
  N: {label: pulley speed, from: 120, to: 600, step: 20, unit: rpm}
  mu: {label: coefficient of friction, values: [0.22, 0.25, 0.28, 0.3, 0.32, 0.35], aliases: [u]}
  lap: {label: angle of lap, from: 140, to: 210, step: 5, unit: deg, symbol: theta_deg}
  T1: {label: greatest tension, from: 800, to: 3000, step: 100, unit: N, aliases: [T_max]}
require: [4 m/s <= v <= 12 m/s]
question: >
  A flat belt has a lap of {{ lap }} on a pulley of diameter {{ d }}, which runs at {{ N }}. The coefficient of friction
  is {{ mu }}, and the tension in the belt may not exceed {{ T1 }}. Ignoring centrifugal tension and the thickness of
  the belt, find the greatest power that it can transmit without slipping.
figure:
  template: belt-on-pulley
  with: {lap: lap}
  labels: {lap: '{{ lap }}', diameter: '{{ d }}', tight: '$T_1$ = {{ T1 }}'}
steps:
  theta: {label: Angle of lap in radians, formula: lap, unit: rad}
  ratio:
    label: Ratio of tensions
    symbol: k
    formula: exp(mu*theta)
    explain: On the point of slipping, $k = T_1/T_2 = e^{\mu\theta}$.
    hint: When a belt is about to slip, friction and the lap fix the ratio of its tensions.
    mistakes: [{formula: exp(mu*theta*180/pi), say: You left the angle of lap in degrees; it must be in radians.}]
  T2:
    label: Slack-side tension
    formula: T1/ratio
    unit: N
    mistakes: [{formula: T1*ratio, say: You multiplied by the ratio; the slack side has the smaller tension.}]
  v: {label: Belt speed, formula: pi*d*N/60, unit: m/s}
  P:
    label: Power transmitted
    formula: (T1 - T2)*v
    unit: kW
    ask: true
    mistakes: [{formula: T1*v, say: You used the tight-side tension alone; power comes from the difference.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {d: 600, N: 200, mu: 0.25, lap: 160, T1: 2500}
    steps: {theta: 2.79253, ratio: 2.00999, T2: 1243.78, v: 6.28319, P: 7.89303}
