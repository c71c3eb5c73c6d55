title: Whitworth mechanism, time ratio and stroke
outcome: CO1
level: apply
given:
  r: {label: length of the driving crank, aliases: [CB, BC], from: 75, to: 200, step: 5, unit: mm}
  c: {label: distance between the fixed centres, aliases: [CD, DC, d], from: 0.4*r, to: 0.67*r, step: 5, unit: mm}
  a: {label: length of the arm, aliases: [DP, PD], from: 1.1*r, to: 1.8*r, step: 5, unit: mm}
question: >
  The driving crank $CB$ of a Whitworth quick-return mechanism is {{ r }} long and turns at a steady speed about $C$.
  The slotted link turns about $D$, which is {{ c }} from $C$. Its arm $DP$, in line with the slot, is {{ a }} long
  and is joined to the ram by a connecting rod. The ram slides along a line through $D$ at right angles to $CD$, and
  cuts on its slower stroke. Find the ratio of the time of cutting to the time of return, and the length of the stroke.
figure:
  - {template: whitworth-mechanism, with: {centres: c, crank: r, arm: a}}
  - template: whitworth-mechanism
    with: {centres: c, crank: r, arm: a, extremes: 1}
    caption: The crank at the two ends of the stroke
    show: key
steps:
  half_return:
    label: Angle between the crank and CD at an end of the stroke
    symbol: theta
    aliases: [beta/2]
    formula: acos(c/r)
    unit: deg
    explain: There the slotted link lies along the line of stroke, so the triangle $CDB_1$ has a right angle at $D$.
    hint: Where does the slotted link point when the ram is at one end of its stroke?
    mistakes: [{formula: asin(c/r), say: 'You used the sine. CD is adjacent to this angle, so use the cosine.'}]
  return_angle: {label: Crank angle for the return, symbol: beta, formula: 2*half_return, unit: deg, share: 0.5}
  cutting_angle: {label: Crank angle for cutting, symbol: alpha, formula: 360 deg - return_angle, unit: deg, share: 0.5}
  time_ratio:
    label: Time of cutting over time of return
    symbol: Q
    aliases: [QRR, TR, ratio, t_c/t_r]
    formula: cutting_angle/return_angle
    ask: true
    explain: The crank turns steadily, so each time is proportional to its crank angle.
    mistakes: [{formula: return_angle/cutting_angle, say: You inverted the ratio. Cutting takes the longer time.}]
  stroke:
    label: Length of the stroke
    symbol: S
    aliases: [s, L]
    formula: 2*a
    unit: mm
    ask: true
    share: 1
    explain: The arm $DP$ acts as the crank of a slider-crank chain.
    hint: Which link does the connecting rod follow round?
    mistakes: [{formula: 2*r, say: 'You doubled the driving crank. It is the arm DP that moves the ram.'}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {c: 60, r: 100, a: 130}
    steps: {half_return: 53.1301, return_angle: 106.26, cutting_angle: 253.74, time_ratio: 2.38791, stroke: 260}
