title: Power from the initial tension
outcome: CO3
level: apply
given:
  T0: {label: initial tension, from: 600, to: 2400, step: 100, unit: N, aliases: [T_o, T_i]}
  d: {label: pulley diameter, from: 300, to: 800, step: 50, unit: mm, aliases: [D]}
  N: {label: pulley speed, from: 150, to: 600, step: 25, unit: rpm}
  mu: {label: coefficient of friction, values: [0.22, 0.25, 0.28, 0.3, 0.32, 0.35], aliases: [u]}
  lap: {label: angle of lap, from: 140, to: 200, step: 5, unit: deg, symbol: theta_deg}
require: [4 m/s <= v <= 12 m/s]
question: >
  A flat belt is fitted with an initial tension of {{ T0 }}. It has a lap of {{ lap }} on a pulley of diameter {{ d }}
  running at {{ N }}, and the coefficient of friction is {{ mu }}. Assume that the mean of the two tensions does not
  change in running, and ignore centrifugal tension and the thickness of the belt. Find the two tensions and the power
  transmitted when the belt is about to slip.
figure: {template: belt-on-pulley, with: {lap: lap}, labels: {lap: '{{ lap }}', diameter: '{{ d }}'}}
steps:
  theta: {label: Angle of lap in radians, formula: lap, unit: rad}
  ratio:
    label: Ratio of tensions
    symbol: k
    formula: exp(mu*theta)
    explain: On the point of slipping, $k = T_1/T_2 = e^{\mu\theta}$.
    mistakes: [{formula: exp(mu*theta*180/pi), say: You left the angle of lap in degrees; it must be in radians.}]
  T2:
    label: Slack-side tension
    formula: 2*T0/(ratio + 1)
    unit: N
    ask: true
    explain: Put $T_1 = k\,T_2$ in $T_1 + T_2 = 2 T_0$.
    hint: You know the mean of the two tensions and their ratio. Solve the two equations together.
    mistakes: [{formula: T0/(ratio + 1), say: 'You took T₁ + T₂ as T₀; each side starts with T₀, so the sum is 2T₀.'}]
  T1:
    label: Tight-side tension
    formula: ratio*T2
    unit: N
    ask: true
    mistakes: [{formula: T0 - T2, say: 'You took T₁ + T₂ as T₀; each side starts with T₀, so the sum is 2T₀.'}]
  v: {label: Belt speed, formula: pi*d*N/60, unit: m/s}
  P: {label: Power transmitted, formula: (T1 - T2)*v, unit: kW, ask: true}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {T0: 1200, d: 450, N: 400, mu: 0.3, lap: 165}
    steps: {theta: 2.87979, ratio: 2.37249, T2: 711.641, T1: 1688.36, v: 9.42478, P: 9.20534}
