title: Porter governor, controlling force and speed scale
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 2, to: 8, step: 0.5, unit: kg}
  M: {label: mass of the loaded sleeve, from: 4*m, to: 8*m, step: 1, unit: kg}
  L: {label: length of each arm, aliases: [l], from: 200, to: 350, step: 10, unit: mm}
  r1: {label: least radius, from: 0.45*L, to: 0.62*L, step: 5, unit: mm}
  r2: {label: greatest radius, from: 1.2*r1, to: 0.8*L, step: 5, unit: mm}
  r_scale: {label: radius of the speed scale, symbol: r_s, from: 1.06*r2, to: 0.95*L, step: 10, unit: mm}
  N_mark: {label: speed to be marked, symbol: N_s, from: 0.9*N1, to: 1.1*N2, step: 10, unit: rpm}
let:
  # Textbook symbols that students use in their equations.
  theta1: {formula: asin(r1/L), aliases: [alpha1]}
  theta2: {formula: asin(r2/L), aliases: [alpha2]}
require: [N2 - N1 >= 12 rpm, abs(N_mark/N1 - 1) > 2 percent, abs(N_mark/N2 - 1) > 2 percent]
question: |
  A Porter governor has four arms, each {{ L }} long and pivoted on the axis. Each ball has a mass of {{ m }}, and
  the loaded sleeve a mass of {{ M }}. The radius of the balls varies from {{ r1 }} to {{ r2 }}. The controlling force
  on one ball is to be plotted against radius, with a scale of speed marked up the vertical line at a radius of
  {{ r_scale }}. Ignoring friction and the mass of the arms, calculate:

  1. the controlling force at the least and greatest radii;
  2. the force at which the mark for {{ N_mark }} lies on the scale;
  3. the lowest and highest equilibrium speeds.
figure: {template: porter-speed-scale, with: {arm: L, radius1: r1, radius2: r2, scale_radius: r_scale}, show: key}
steps:
  h1:
    label: Height at the least radius
    formula: sqrt(L**2 - r1**2)
    unit: mm
    hint: The arm, the radius and the height form a right-angled triangle.
  h2: {label: Height at the greatest radius, formula: sqrt(L**2 - r2**2), unit: mm}
  F1:
    label: Controlling force at the least radius
    aliases: [Fc1]
    formula: (m + M)*g*r1/h1
    unit: N
    ask: true
    explain: The arms and links slope equally, so $F = (m + M)g\tan\theta$, with $\tan\theta = r/h$.
    hint: Take moments about the instantaneous centre of a lower arm.
    mistakes: [{formula: (m + M)*g*r1/L, say: 'r/L is the sine of the arm angle. You need its tangent, r/h.'}]
  F2: {label: Controlling force at the greatest radius, aliases: [Fc2], formula: (m + M)*g*r2/h2, unit: N, ask: true}
  F_mark:
    label: Force at the mark on the speed scale
    symbol: F_s
    aliases: [Fc]
    formula: m*r_scale*(2*pi*N_mark/60)**2
    unit: N
    ask: true
    explain: At one speed, $F = m r \omega^2$ is a ray from the origin. The mark is where it cuts the scale.
    hint: What centrifugal force would a ball feel at the radius of the scale?
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt(F1/(m*r1))
    unit: rpm
    ask: true
    explain: In equilibrium the controlling force equals $m r \omega^2$.
    mistakes: [{formula: 60/(2*pi)*sqrt(F1/((m + M)*r1)), say: 'Only the ball revolves: use m, not m + M.'}]
  N2:
    label: Highest speed
    formula: 60/(2*pi)*sqrt(F2/(m*r2))
    unit: rpm
    ask: true
    mistakes:
      - formula: 60/(2*pi)*sqrt(F2/(m*r_scale))
        say: You read the scale level with the curve. Read it along the ray from the origin.
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 5, M: 30, L: 200, r1: 80, r2: 140, r_scale: 160, N_mark: 200}
    steps: {F1: 149.85, F2: 336.55, F_mark: 350.919, N1: 184.829, N2: 209.386}
