title: Porter governor with unequal arms, range between limiting angles
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 4*m, to: 8*m, step: 1, unit: kg}
  L_upper: {label: length of each upper arm, symbol: L_u, from: 180, to: 280, step: 10, unit: mm}
  L_lower: {label: length of each lower arm, symbol: L_l, from: 1.12*L_upper, to: 1.3*L_upper, step: 10, unit: mm}
  theta1: {label: least angle of the upper arms, aliases: [alpha1], values: [28, 30, 32, 35], unit: deg}
  theta2: {label: greatest angle of the upper arms, aliases: [alpha2], values: [40, 42, 45, 48, 50], unit: deg}
  f: {label: friction at the sleeve, aliases: [F], from: 0.05*M*g, to: 0.12*M*g, step: 2, unit: N}
require: [theta2 - theta1 >= 8 deg, speed_range >= 12 rpm]
question: >
  A Porter governor has upper arms {{ L_upper }} long and lower arms {{ L_lower }} long, all pivoted on the axis of
  the spindle. Each ball has a mass of {{ m }}, and the loaded sleeve a mass of {{ M }}. Stops keep the angle
  $\theta$ of the upper arms to the vertical between {{ theta1 }} and {{ theta2 }}.
  {% if f == 0 %}Ignoring friction and{% else %}A friction force of {{ f }} opposes the motion of the sleeve.
  Ignoring{% endif %} the mass of the arms, find the range of speed.
figure:
  - template: porter-governor
    with: {upper: L_upper, lower: L_lower, radius: L_upper*sin(theta2)}
    labels: {upper: '{{ L_upper }}', lower: '{{ L_lower }}', angle: $\theta$, ball: '{{ m }}', load: '{{ M }}'}
  - {template: governor-positions, with: {upper: L_upper, lower: L_lower, radius1: r1, radius2: r2}, show: key}
steps:
  r1: {label: Least radius, formula: L_upper*sin(theta1), unit: mm}
  h1: {label: Height at the least radius, formula: L_upper*cos(theta1), unit: mm}
  beta1:
    label: Angle of the lower arms at the least radius
    formula: asin(r1/L_lower)
    unit: deg
    hint: The upper and lower arms span the same radius.
  k1:
    label: Ratio of the slopes at the least radius
    aliases: [q1]
    formula: tan(beta1)/tan(theta1)
    mistakes: [{formula: 1, say: 'The arms are unequal, so they do not slope equally.'}]
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt((2*m*g + (M*g - f)*(1 + k1))/(2*m*h1))
    unit: rpm
    explain: >
      From moments about the instantaneous centre of the lower arm. The sleeve is moving down, so the load on it
      is $Mg - f$.
    hint: Which way is the sleeve moving as it reaches the lower stop? Friction acts the other way.
    mistakes:
      - formula: 60/(2*pi)*sqrt((2*m*g + (M*g + f)*(1 + k1))/(2*m*h1))
        say: At the lowest speed the sleeve is falling, so friction is subtracted from its weight.
  r2: {label: Greatest radius, formula: L_upper*sin(theta2), unit: mm}
  h2: {label: Height at the greatest radius, formula: L_upper*cos(theta2), unit: mm}
  beta2: {label: Angle of the lower arms at the greatest radius, formula: asin(r2/L_lower), unit: deg}
  k2:
    label: Ratio of the slopes at the greatest radius
    aliases: [q2]
    formula: tan(beta2)/tan(theta2)
    mistakes: [{formula: sin(beta2)/sin(theta2), say: You used the ratio of the sines in place of the tangents.}]
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt((2*m*g + (M*g + f)*(1 + k2))/(2*m*h2))
    unit: rpm
    explain: The sleeve is moving up, so the load on it is $Mg + f$.
    mistakes:
      - formula: 60/(2*pi)*sqrt((2*m*g + (M*g - f)*(1 + k2))/(2*m*h2))
        say: At the highest speed the sleeve is rising, so friction is added to its weight.
  speed_range: {label: Range of speed, symbol: \Delta N, aliases: [range], formula: N2 - N1, unit: rpm, ask: true}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 2, M: 15, L_upper: 200, L_lower: 250, theta1: 30, theta2: 40, f: 24}
    steps:
      {r1: 100.0, h1: 173.205, beta1: 23.5782, k1: 0.755929, N1: 183.376, r2: 128.558, h2: 153.209, beta2: 30.946,
       k2: 0.71455, N2: 222.493, speed_range: 39.1172}
