title: Primary and secondary forces of a single-cylinder engine
outcome: CO5
level: apply
given:
  m: {label: reciprocating mass, from: 1 kg*stroke/(50 mm), to: 1 kg*stroke/(20 mm), step: 0.5, unit: kg,
      aliases: [m_R]}
  stroke: {label: stroke, from: 100, to: 220, step: 10, unit: mm, symbol: S}
  L: {label: length of the connecting rod, from: 1.75*stroke, to: 2.5*stroke, step: 10, unit: mm, aliases: [l]}
  N: {label: speed, from: 600, to: 1500, step: 50, unit: rpm}
  theta: {label: crank angle, values: [20, 25, 30, 35, 55, 60, 65, 110, 130, 140, 150], unit: deg}
require: [abs(F_total) > 0.2*Fp_max]
question: >
  A single-cylinder engine with no balance mass runs at {{ N }}. Its stroke is {{ stroke }}, its connecting rod is
  {{ L }} long and its reciprocating parts have a mass of {{ m }}. For these parts, find the greatest primary force,
  the greatest secondary force, and the total unbalanced force when the crank is {{ theta }} past inner dead centre
  (where the piston is farthest from the crankshaft). Take a force as positive from the crankshaft towards the cylinder.
figure:
  template: reciprocating-engine
  with: {angle: theta, ratio: 2*L/stroke}
  labels: {angle: '{{ theta }}', rod: '{{ L }}', piston: '{{ m }}'}
steps:
  omega: {label: Angular velocity, formula: 2*pi*N/60, unit: rad/s, aliases: [w]}
  r:
    label: Crank radius
    formula: stroke/2
    unit: mm
    share: 0.5
    mistakes: [{formula: stroke, say: You used the stroke as the crank radius; the radius is half the stroke.}]
  n: {label: Ratio of rod to crank, formula: L/r, share: 0.5}
  Fp_max: {label: Greatest primary force, symbol: F_p_max, formula: m*omega**2*r, unit: N, ask: true}
  Fs_max:
    label: Greatest secondary force
    symbol: F_s_max
    formula: Fp_max/n
    unit: N
    ask: true
    explain: The inertia force is $m\omega^2 r\,(\cos\theta + \cos 2\theta/n)$; its second term is the secondary force.
    hint: Write down the two terms of the piston's acceleration.
  F_p: {label: Primary force at this crank angle, formula: Fp_max*cos(theta), unit: N}
  F_s:
    label: Secondary force at this crank angle
    formula: Fs_max*cos(2*theta)
    unit: N
    hint: The secondary force goes through two cycles in each turn of the crank.
    mistakes: [{formula: Fs_max*cos(theta), say: The secondary force varies with the cosine of twice the crank angle.}]
  F_total:
    label: Total unbalanced force, with its sign
    symbol: F
    aliases: [F_U]
    formula: F_p + F_s
    unit: N
    ask: true
    mistakes: [{formula: F_p + abs(F_s), say: You dropped the sign of the secondary force; it is negative here.}]
scheme: Data 1 + Equ 3 + Ans 4
examples:
  - given: {m: 8, stroke: 160, L: 320, N: 900, theta: 60}
    steps: {omega: 94.2478, r: 80.0, n: 4.0, Fp_max: 5684.89, Fs_max: 1421.22, F_p: 2842.45, F_s: -710.612,
            F_total: 2131.83}
