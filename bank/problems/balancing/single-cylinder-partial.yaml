title: Partial balance of a single-cylinder engine
outcome: CO5
level: apply
given:
  N: {label: speed, from: 150, to: 360, step: 30, unit: rpm}
  stroke: {label: stroke, aliases: [L], from: 240, to: 400, step: 20, unit: mm, symbol: S}
  m: {label: reciprocating mass, from: 40, to: 80, step: 5, unit: kg, aliases: [m_R]}
  m_rev: {label: revolving mass, values: [0, 20, 25, 30, 35, 40, 45], unit: kg, aliases: [M, m1]}
  c: {label: fraction balanced, values: [3/5, 2/3, 3/4]}
  r_b: {label: radius of the balance mass, from: 0.75*stroke, to: 1.25*stroke, step: 25, unit: mm, aliases: [b]}
  theta: {label: crank angle, values: [20, 25, 30, 40, 45, 50, 60, 70], unit: deg}
question: >
  A single-cylinder engine of {{ stroke }} stroke runs at {{ N }}. Its reciprocating parts have a mass of {{ m }},
  and its revolving parts are {% if m_rev == 0 %}already balanced{% else %}equivalent to {{ m_rev }} at the crank
  pin{% endif %}. A mass opposite the crank, at a radius of {{ r_b }}, is to balance
  {% if m_rev > 0 %}all the revolving mass and {% endif %}{{ c }} of the reciprocating mass. Find this balance
  mass, and the magnitude of the residual unbalanced force when the crank is {{ theta }} past
  inner dead centre. Neglect secondary forces.
figure:
  template: reciprocating-engine
  with: {angle: theta}
  labels: {angle: '{{ theta }}', piston: '{{ m }}', balance: $m_b$, arm: $r_b$}
steps:
  omega: {label: Angular velocity, formula: 2*pi*N/60, unit: rad/s, aliases: [w]}
  r:
    label: Crank radius
    formula: stroke/2
    unit: mm
    share: 0.5
    mistakes: [{formula: stroke, say: You used the stroke as the crank radius; the radius is half the stroke.}]
  mr_b:
    label: Mass × radius to be balanced
    symbol: U
    formula: c*m*r if m_rev == 0 else (m_rev + c*m)*r
    unit: kg*m
    hint: Treat all the mass that is to be balanced as if it were at the crank pin.
    mistakes:
      - {formula: c*(m_rev + m)*r, say: The fraction applies only to the reciprocating mass; balance all the rest.}
  m_b: {label: Balance mass, formula: mr_b/r_b, unit: kg, ask: true, aliases: [B]}
  F_along:
    label: Unbalanced force along the line of stroke
    symbol: F_H
    aliases: [F_x]
    formula: (1 - c)*m*omega**2*r*abs(cos(theta))
    unit: N
    explain: This is the part of the primary force that is not balanced.
    mistakes:
      - formula: c*m*omega**2*r*abs(cos(theta))
        say: You used the balanced fraction c; the force left along the stroke comes from the rest, 1 − c.
  F_across:
    label: Unbalanced force across the line of stroke
    symbol: F_V
    aliases: [F_y]
    formula: c*m*omega**2*r*abs(sin(theta))
    unit: N
    explain: The mass added for the reciprocating parts also pulls across the stroke, where nothing opposes it.
    hint: Resolve the force of the balance mass along the stroke and across it.
    mistakes:
      - formula: (1 - c)*m*omega**2*r*abs(sin(theta))
        say: You used 1 − c; the force across the stroke comes from the balanced fraction, c.
  F_residual: {label: Residual force, symbol: F_R, aliases: [R, F], formula: sqrt(F_along**2 + F_across**2), unit: N,
               ask: true}
scheme: Data 1 + Equ 3 + Ans 4
examples:
  - given: {N: 240, stroke: 300, m: 50, m_rev: 37, c: 0.666667, r_b: 400, theta: 60}
    steps: {omega: 25.1327, r: 150.0, mr_b: 10.55, m_b: 26.375, F_along: 789.568, F_across: 2735.15,
            F_residual: 2846.83}
