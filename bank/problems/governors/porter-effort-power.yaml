title: Porter governor, effort and power over its travel
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 4*m, to: 8*m, step: 1, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 200, to: 350, step: 10, unit: mm}
  r1: {label: least radius, from: 0.45*L, to: 0.62*L, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: 0.8*L, step: 5, unit: mm}
  f: {label: friction at the sleeve, aliases: [F], values: [0, 0, 8, 10, 12, 15, 18, 20, 24, 25, 30], unit: N}
let:
  falling: m*g + M*g - f if f > 0 else m*g + M*g
  rising: m*g + M*g + f if f > 0 else m*g + M*g
require: [f == 0 or 0.04*M*g <= f <= 0.1*M*g, speed_range >= 12 rpm, c <= 0.24]
question: |
  All four arms of a Porter governor are {{ L }} long and are pivoted on the axis. The mass $m$ of each ball is {{ m }},
  and the mass $M$ of the loaded sleeve is {{ M }}. Over the travel of the sleeve, the radius of the balls grows from
  {{ r1 }} to {{ r2 }}. {% if f == 0 %}Ignoring friction and{% else %}A friction force $f$ of {{ f }} opposes the
  motion of the sleeve. Ignoring{% endif %} the mass of the arms, find the range of speed, the lift of the sleeve,
  and the effort and power of the governor over the whole travel.

  Take the effort as {% if f == 0 %}$c(m + M)g${% else %}$c(mg + Mg + f)${% endif %}, where $c$ is the range of
  speed divided by the lowest speed, and the power as the work that it does over the actual lift.
figure: {template: governor-positions, with: {upper: L, lower: L, radius1: r1, radius2: r2}, show: key}
steps:
  h1:
    label: Height at the least radius
    formula: sqrt(L**2 - r1**2)
    unit: mm
    hint: The arm, the radius and the height form a right-angled triangle.
  h2: {label: Height at the greatest radius, formula: sqrt(L**2 - r2**2), unit: mm}
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt(falling/(m*h1))
    unit: rpm
    explain: The arms slope equally.{% if f > 0 %} The sleeve is moving down, so its load is $Mg - f$.{% endif %}
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt(rising/(m*h2))
    unit: rpm
    explain: '{% if f > 0 %}The sleeve is moving up, so its load is $Mg + f$.{% endif %}'
  speed_range: {label: Range of speed, symbol: \Delta N, aliases: [range], formula: N2 - N1, unit: rpm, ask: true}
  lift:
    label: Lift of the sleeve
    symbol: x
    formula: 2*(h1 - h2)
    unit: mm
    ask: true
    explain: The sleeve hangs $2h$ below the pivot.
    hint: How far below the pivot is the sleeve in each position?
    mistakes: [{formula: h1 - h2, say: That is the rise of the balls. The sleeve rises twice as far.}]
  c:
    label: Fractional rise of speed
    formula: speed_range/N1
    mistakes: [{formula: 2*speed_range/(N1 + N2), say: You divided by the mean speed in place of the lowest.}]
  effort:
    label: Effort
    symbol: Q
    aliases: [E, P]
    formula: c*rising
    unit: N
    ask: true
    mistakes: [{formula: c*(m + M)*g, say: You left friction out of the effort.}]
  power: {label: Power, symbol: P, aliases: [W], formula: effort*lift, unit: N*m, ask: true}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 3, M: 15, L: 200, r1: 120, r2: 160, f: 0}
    steps:
      {h1: 160.0, h2: 120.0, N1: 183.156, N2: 211.491, speed_range: 28.3344, lift: 80.0, c: 0.154701, effort: 27.317,
       power: 2.18536}
  - given: {m: 3, M: 15, L: 200, r1: 120, r2: 160, f: 8}
    steps:
      {h1: 160.0, h2: 120.0, N1: 178.959, N2: 216.228, speed_range: 37.2692, lift: 80.0, c: 0.208255, effort: 38.4397,
       power: 3.07518}
