title: Porter governor, coefficient of insensitiveness
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 4*m, to: 8*m, step: 1, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 200, to: 350, step: 10, unit: mm}
  r1: {label: least radius, from: 0.45*L, to: 0.62*L, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: 0.8*L, step: 5, unit: mm}
  f: {label: friction at the sleeve, aliases: [F], from: 0.05*M*g, to: 0.12*M*g, step: 2, unit: N}
require:
  - speed_range >= 12 rpm
  - abs(2*speed_range/(N1 + N2) - insensitiveness) >= 0.5 percent  # so that the sensitiveness cannot pass for it
question: |
  The four arms of a Porter governor are each {{ L }} long, are pivoted on the axis and have negligible mass. Each
  ball has a mass of {{ m }}, and the loaded sleeve a mass of {{ M }}. The least and greatest radii of the balls are
  {{ r1 }} and {{ r2 }}. Find (a) the range of speed, ignoring friction, and (b) the coefficient of insensitiveness,
  as a percentage, if the friction at the sleeve is {{ f }}.

  At any one radius, the sleeve is about to rise at one speed and about to fall at another. Take the coefficient as the
  difference of these two speeds over their mean.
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
    mistakes: [{formula: 60/(2*pi)*sqrt((m*g + M*g - f)/(m*h1)), say: The range is asked for without friction.}]
  N2:
    label: Highest speed without friction
    formula: 60/(2*pi)*sqrt((m + M)/m*g/h2)
    unit: rpm
    mistakes: [{formula: 60/(2*pi)*sqrt((m*g + M*g + f)/(m*h2)), say: The range is asked for without friction.}]
  speed_range:
    label: Range of speed without friction
    symbol: \Delta N
    aliases: [range]
    formula: N2 - N1
    unit: rpm
    ask: true
    mistakes:
      - formula: 60/(2*pi)*(sqrt((m*g + M*g + f)/(m*h2)) - sqrt((m*g + M*g - f)/(m*h1)))
        say: The range is asked for without friction.
  insensitiveness:
    label: Coefficient of insensitiveness
    symbol: C_i
    aliases: [C]
    formula: f/((m + M)*g)
    unit: percent
    ask: true
    explain: >
      At any radius $N^2$ is proportional to $(m + M)g \pm f$. With $N$ as the mean of the speeds $N_u$ going up
      and $N_d$ going down, $(N_u - N_d)/N = (N_u^2 - N_d^2)/(2N^2)$, and the height cancels.
    hint: Write the squares of the rising, falling and frictionless speeds at one radius. The height cancels.
    mistakes:
      - {formula: 2*speed_range/(N1 + N2), say: 'Range over mean speed is the sensitiveness, a different quantity.'}
      - {formula: f/(m + M), say: 'Divide the friction by the weight, not the mass: g is missing.'}
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 4, M: 18, L: 180, r1: 100, r2: 140, f: 15}
    steps: {h1: 149.666, h2: 113.137, N1: 181.311, N2: 208.538, speed_range: 27.2263, insensitiveness: 6.95024}
