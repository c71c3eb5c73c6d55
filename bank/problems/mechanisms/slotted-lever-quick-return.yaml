title: Crank and slotted lever, time ratio and stroke
outcome: CO1
level: apply
given:
  c: {label: distance between the fixed centres, aliases: [AC, CA, d], from: 200, to: 450, step: 10, unit: mm}
  r: {label: length of the crank, aliases: [CB, BC, CB1], from: 0.32*c, to: 0.62*c, step: 5, unit: mm}
  L: {label: length of the slotted lever, aliases: [AP, l], from: 1.2*(c + r), to: 1.55*(c + r), step: 10, unit: mm}
question: >
  A shaper is driven by a crank and slotted lever. The crank $CB$ is {{ r }} long and turns at a steady speed about $C$.
  The slotted lever $AP$ is {{ L }} long and rocks about $A$, which is {{ c }} below $C$. A short link joins $P$ to the
  ram, which slides at right angles to $AC$ and cuts on its slower stroke. Find the ratio of the time of cutting to the
  time of return, and the length of the stroke.
figure:
  - {template: slotted-lever, with: {centres: c, crank: r, lever: L}}
  - template: slotted-lever
    with: {centres: c, crank: r, lever: L, extremes: 1}
    caption: The two ends of the stroke
    show: key
steps:
  half_return:
    label: Angle between the crank and CA at an end of the stroke
    symbol: theta
    aliases: [beta/2]
    formula: acos(r/c)
    unit: deg
    explain: There the lever touches the crank circle, so the triangle $AB_1C$ has a right angle at $B_1$.
    hint: Sketch the lever at one end of its swing. What angle does it make with the crank?
    mistakes: [{formula: asin(r/c), say: 'You used the sine. The crank is adjacent to this angle, so use the cosine.'}]
  return_angle:
    label: Crank angle for the return
    symbol: beta
    formula: 2*half_return
    unit: deg
    share: 0.5
    mistakes: [{formula: half_return, say: The crank turns through this angle on each side of the line of centres.}]
  cutting_angle: {label: Crank angle for cutting, symbol: alpha, formula: 360 deg - return_angle, unit: deg, share: 0.5}
  time_ratio:
    label: Time of cutting over time of return
    symbol: Q
    aliases: [QRR, TR, ratio, t_c/t_r]
    formula: cutting_angle/return_angle
    ask: true
    share: 1.5
    explain: The crank turns steadily, so each time is proportional to its crank angle.
    mistakes: [{formula: return_angle/cutting_angle, say: You inverted the ratio. Cutting takes the longer time.}]
  stroke:
    label: Length of the stroke
    symbol: S
    aliases: [s]
    formula: 2*L*r/c
    unit: mm
    ask: true
    share: 1.5
    explain: The ram travels $P_1P_2 = 2L\cos\theta$, and $\cos\theta = r/c$.
    hint: The ram moves as far as the tip of the lever moves sideways.
    mistakes: [{formula: L*r/c, say: That is half the stroke. The lever swings to both sides.}]
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {c: 350, r: 140, L: 650}
    steps: {half_return: 66.4218, return_angle: 132.844, cutting_angle: 227.156, time_ratio: 1.70995, stroke: 520.0}
