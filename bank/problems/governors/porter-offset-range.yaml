title: Porter governor with offset hinges, range of speed
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 4*m, to: 8*m, step: 1, unit: kg}
  L_upper: {label: length of each upper arm, symbol: L_u, from: 220, to: 320, step: 10, unit: mm}
  L_lower: {label: length of each lower arm, symbol: L_l, from: 0.9*L_upper, to: 1.15*L_upper, step: 10, unit: mm}
  d_upper: {label: offset of the upper hinges, symbol: d_u, values: [0, 0, 20, 25, 30, 40], unit: mm}
  d_lower: {label: offset of the sleeve pins, symbol: d_l, from: 30, to: 50, step: 5, unit: mm}
  r1: {label: least radius, from: d_lower + 0.35*L_lower, to: 0.65*L_upper, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: d_upper + 0.78*L_upper, step: 5, unit: mm}
  f: {label: friction at the sleeve, aliases: [F], values: [0, 0, 10, 12, 15, 20, 24, 25, 30, 35, 40], unit: N}
let:
  span1: r1 - d_upper if d_upper > 0 else r1
  span2: r2 - d_upper if d_upper > 0 else r2
  falling: M*g - f if f > 0 else M*g
  rising: M*g + f if f > 0 else M*g
require:
  - f == 0 or 0.05*M*g <= f <= 0.12*M*g
  - r1 - d_upper >= 0.4*L_upper
  - r2 - d_lower <= 0.8*L_lower
  - abs(k2/k1 - 1) >= 1.5 percent
  - speed_range >= 12 rpm
question: >
  The upper arms of a Porter governor are {{ L_upper }} long and are
  {% if d_upper == 0 %}pivoted on the axis{% else %}hinged {{ d_upper }} from the axis{% endif %} of the spindle.
  The lower arms are {{ L_lower }} long and are pinned to the sleeve
  {% if d_lower == 0 %}on{% else %}{{ d_lower }} from{% endif %} the axis, as shown. Each ball has a mass of {{ m }},
  and the loaded sleeve a mass of {{ M }}. Stops keep the radius $r$ of the balls between {{ r1 }} and {{ r2 }}.
  {% if f == 0 %}Ignoring friction and{% else %}A friction force of {{ f }} opposes the motion of the sleeve.
  Ignoring{% endif %} the mass of the arms, find the lowest and highest speeds and the range of speed.
figure:
  - template: porter-governor
    with: {upper: L_upper, lower: L_lower, upper_offset: d_upper, lower_offset: d_lower, radius: r2}
    labels:
      upper: '{{ L_upper }}'
      lower: '{{ L_lower }}'
      upper_offset: '{% if d_upper > 0 %}{{ d_upper }}{% endif %}'
      lower_offset: '{% if d_lower > 0 %}{{ d_lower }}{% endif %}'
      radius: $r$
      ball: '{{ m }}'
      load: '{{ M }}'
  - template: governor-positions
    with: {upper: L_upper, lower: L_lower, upper_offset: d_upper, lower_offset: d_lower, radius1: r1, radius2: r2}
    show: key
steps:
  tan_theta1:
    label: Slope of the upper arm at the least radius
    symbol: \tan\theta_1
    aliases: [tan_alpha1, tan_alpha]
    formula: span1/sqrt(L_upper**2 - span1**2)
  tan_beta1:
    label: Slope of the lower arm at the least radius
    symbol: \tan\beta_1
    formula: (r1 - d_lower)/sqrt(L_lower**2 - (r1 - d_lower)**2)
    hint: The arm spans only the distance from its pin to the ball, not the whole radius.
    mistakes: [{formula: r1/sqrt(L_lower**2 - r1**2), say: Take the offset of the sleeve pin off the radius.}]
  k1: {label: Ratio of the slopes at the least radius, aliases: [q1], formula: tan_beta1/tan_theta1}
  h1:
    label: Height at the least radius
    formula: r1/tan_theta1
    unit: mm
    hint: The height runs up to where the line of the upper arm meets the axis.
    mistakes:
      - formula: sqrt(L_upper**2 - span1**2)
        say: You measured the height from the hinge. Produce the arm to meet the axis.
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt((2*m*g + falling*(1 + k1))/(2*m*h1))
    unit: rpm
    ask: true
    explain: >
      From moments about the instantaneous centre of the lower arm.
      {% if f > 0 %}The sleeve is moving down, so the load on it is $Mg - f$.{% endif %}
    mistakes:
      - formula: 60/(2*pi)*sqrt((2*m*g + rising*(1 + k1))/(2*m*h1))
        say: At the lowest speed the sleeve is falling, so friction is subtracted from its weight.
  tan_theta2:
    label: Slope of the upper arm at the greatest radius
    symbol: \tan\theta_2
    aliases: [tan_alpha2, tan_alpha]
    formula: span2/sqrt(L_upper**2 - span2**2)
  tan_beta2:
    label: Slope of the lower arm at the greatest radius
    symbol: \tan\beta_2
    formula: (r2 - d_lower)/sqrt(L_lower**2 - (r2 - d_lower)**2)
  k2:
    label: Ratio of the slopes at the greatest radius
    aliases: [q2]
    formula: tan_beta2/tan_theta2
    mistakes: [{formula: k1, say: The ratio of the slopes changes with the radius. Work it out again.}]
  h2: {label: Height at the greatest radius, formula: r2/tan_theta2, unit: mm}
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt((2*m*g + rising*(1 + k2))/(2*m*h2))
    unit: rpm
    ask: true
    explain: '{% if f > 0 %}The sleeve is moving up, so the load on it is $Mg + f$.{% endif %}'
  speed_range: {label: Range of speed, symbol: \Delta N, aliases: [range], formula: N2 - N1, unit: rpm, ask: true}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 5, M: 50, L_upper: 250, L_lower: 250, d_upper: 40, d_lower: 50, r1: 125, r2: 150, f: 40}
    steps:
      {tan_theta1: 0.361538, tan_beta1: 0.314485, k1: 0.869853, N1: 157.495, tan_theta2: 0.489979,
       tan_beta2: 0.436436, k2: 0.890724, N2: 181.106, speed_range: 23.6116}
  - given: {m: 4, M: 36, L_upper: 300, L_lower: 260, d_upper: 0, d_lower: 35, r1: 160, r2: 210, f: 0}
    steps:
      {tan_theta1: 0.630488, tan_beta1: 0.548293, k1: 0.869632, N1: 182.161, tan_theta2: 0.980196,
       tan_beta2: 0.910089, k2: 0.928477, N2: 201.024, speed_range: 18.863}
