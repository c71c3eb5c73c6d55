title: Porter governor, range of speed with and without friction
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 4*m, to: 8*m, step: 1, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 200, to: 350, step: 10, unit: mm}
  r1: {label: least radius, from: 0.45*L, to: 0.62*L, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: 0.8*L, step: 5, unit: mm}
  f: {label: friction at the sleeve, aliases: [F], from: 0.05*M*g, to: 0.12*M*g, step: 2, unit: N}
require: [speed_range >= 12 rpm]
question: >
  A Porter governor has four arms, each {{ L }} long and pivoted on the axis of the spindle. Each ball has a mass
  of {{ m }}, and the sleeve with its central load a mass of {{ M }}. The radius of the balls is {{ r1 }} with the
  sleeve at the bottom of its travel and {{ r2 }} with it at the top. Ignoring the mass of the arms, find the range
  of speed (a) without friction, and (b) when a friction force of {{ f }} opposes the motion of the sleeve.
figure: {template: governor-positions, with: {upper: L, lower: L, radius1: r1, radius2: r2}, show: key}
steps:
  h1:
    label: Height at the least radius
    formula: sqrt(L**2 - r1**2)
    unit: mm
    hint: The arm, the radius and the height form a right-angled triangle.
  h2: {label: Height at the greatest radius, formula: sqrt(L**2 - r2**2), unit: mm}
  N1:
    label: Lowest speed without friction
    formula: 60/(2*pi)*sqrt((m + M)/m*g/h1)
    unit: rpm
    explain: The arms and links slope equally, so $\omega^2 = \frac{m + M}{m}\,\frac{g}{h}$.
    mistakes: [{formula: 60/(2*pi)*sqrt((m + M)/m*g/r1), say: You used the radius in place of the height.}]
  N2: {label: Highest speed without friction, formula: 60/(2*pi)*sqrt((m + M)/m*g/h2), unit: rpm}
  speed_range:
    label: Range of speed without friction
    symbol: \Delta N
    aliases: [range]
    formula: N2 - N1
    unit: rpm
    ask: true
  N1_friction:
    label: Lowest speed with friction
    symbol: N1_f
    aliases: [N1]
    formula: 60/(2*pi)*sqrt((m*g + M*g - f)/(m*h1))
    unit: rpm
    explain: The sleeve is moving down, so friction acts upwards and the load on it is $Mg - f$.
    hint: Which way is the sleeve moving as it reaches the least radius? Friction acts the other way.
    mistakes:
      - formula: 60/(2*pi)*sqrt((m*g + M*g + f)/(m*h1))
        say: At the lowest speed the sleeve is falling, so friction is subtracted from its weight.
  N2_friction:
    label: Highest speed with friction
    symbol: N2_f
    aliases: [N2]
    formula: 60/(2*pi)*sqrt((m*g + M*g + f)/(m*h2))
    unit: rpm
    explain: The sleeve is moving up, so the load on it is $Mg + f$.
    mistakes:
      - formula: 60/(2*pi)*sqrt((m + M + f)/m*g/h2)
        say: You added friction in newtons to masses in kilograms. Turn the masses into weights first.
  range_friction:
    label: Range of speed with friction
    symbol: \Delta N_f
    aliases: [range]
    formula: N2_friction - N1_friction
    unit: rpm
    ask: true
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 5, M: 30, L: 250, r1: 150, r2: 200, f: 20}
    steps:
      {h1: 200.0, h2: 150.0, N1: 176.946, N2: 204.319, speed_range: 27.3736, N1_friction: 171.715,
       N2_friction: 210.186, range_friction: 38.4709}
