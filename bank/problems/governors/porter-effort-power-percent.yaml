title: Porter governor, effort and power for a small rise of speed
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 3, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 3*m, to: 7*m, step: 1, unit: kg}
  L_upper: {label: length of each upper arm, symbol: L_u, from: 220, to: 320, step: 10, unit: mm}
  L_lower: {label: length of each lower arm, symbol: L_l, from: 0.9*L_upper, to: 1.1*L_upper, step: 10, unit: mm}
  d_lower: {label: offset of the sleeve pins, symbol: d, from: 30, to: 50, step: 5, unit: mm}
  r: {label: radius of the balls, from: d_lower + 0.35*L_lower, to: 0.7*L_upper, step: 5, unit: mm}
  rise: {label: rise of speed, symbol: c, values: [1, 1.5, 2, 2.5, 3], unit: percent}
require:
  - m*(1 - k)/(1 + k) >= 0.013*(m + M)  # so that the equal-arm formula gives a different effort
question: |
  The upper arms of a Porter governor are {{ L_upper }} long and are pivoted on the axis. The lower arms are
  {{ L_lower }} long and are pinned to the sleeve {% if d_lower == 0 %}on{% else %}{{ d_lower }} from{% endif %}
  the axis. Each ball has a mass of {{ m }}, and the loaded sleeve a mass of {{ M }}. Ignoring friction and the mass
  of the arms, find the equilibrium speed at a radius $r$ of {{ r }}, and the effort and power of the governor for a
  rise of {{ rise }} from that speed.

  For this small fractional rise $c$, take $(1 + c)^2$ as $1 + 2c$, and the ratio of the slopes of the arms as
  constant. Find the extra load that would just stop the sleeve from rising, and take half of it as the effort. Multiply
  the effort by the lift to get the power.
figure:
  template: porter-governor
  with: {upper: L_upper, lower: L_lower, lower_offset: d_lower, radius: r}
  labels:
    upper: '{{ L_upper }}'
    lower: '{{ L_lower }}'
    lower_offset: '{% if d_lower > 0 %}{{ d_lower }}{% endif %}'
    radius: $r$
    ball: '{{ m }}'
    load: '{{ M }}'
steps:
  theta: {label: Angle of the upper arms to the vertical, aliases: [alpha], formula: asin(r/L_upper), unit: deg}
  beta:
    label: Angle of the lower arms to the vertical
    formula: asin((r - d_lower)/L_lower)
    unit: deg
    mistakes: [{formula: asin(r/L_lower), say: Take the offset of the sleeve pin off the radius.}]
  k: {label: Ratio of the slopes, aliases: [q], formula: tan(beta)/tan(theta)}
  h: {label: Height of the governor, formula: L_upper*cos(theta), unit: mm}
  N0:
    label: Equilibrium speed
    symbol: N
    formula: 60/(2*pi)*sqrt((2*m + M*(1 + k))/(2*m)*g/h)
    unit: rpm
    ask: true
  effort:
    label: Effort
    symbol: Q
    aliases: [E, P]
    formula: rise*g*(2*m + M*(1 + k))/(1 + k)
    unit: N
    ask: true
    explain: This is half the extra load on the sleeve that would keep $h$ unchanged at the higher speed.
    hint: Find the extra load on the sleeve that keeps the height the same at the higher speed.
    mistakes:
      - {formula: rise*(m + M)*g, say: c(m + M)g holds only when the upper and lower arms slope equally.}
      - {formula: 2*rise*g*(2*m + M*(1 + k))/(1 + k), say: That is the full holding force. The effort is half of it.}
  lift:
    label: Lift of the sleeve
    symbol: x
    formula: (1 + k)*h*2*rise/(1 + 2*rise)
    unit: mm
    explain: The height falls to $h/(1 + 2c)$, and the sleeve rises $1 + k$ times as far as the balls.
    hint: The height varies inversely as the square of the speed, and the sleeve rises further than the balls.
  power:
    label: Power
    symbol: P
    aliases: [W]
    formula: effort*lift
    unit: N*m
    ask: true
    mistakes: [{formula: 2*effort*lift, say: 'You used the full holding force, which is twice the mean force.'}]
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 6, M: 40, L_upper: 300, L_lower: 250, d_lower: 40, r: 150, rise: 1}
    steps:
      {theta: 30.0, beta: 26.1039, k: 0.848668, h: 259.808, N0: 157.038, effort: 4.56078, lift: 9.41761,
       power: 0.0429517}
