title: One mass balanced in two other planes
outcome: CO5
level: apply
given:
  m: {label: disturbing mass, from: 10, to: 60, step: 5, unit: kg}
  r: {label: its radius, from: 100, to: 200, step: 10, unit: mm}
  layout: {label: place of the disturbing plane, choice: [between, outside]}
  a: {label: distance of the disturbing plane from L, from: 0.3*d, to: 0.7*d, step: 25, unit: mm, aliases: [l1]}
  d: {label: distance from L to M, from: 400, to: 1000, step: 50, unit: mm, aliases: [l]}
  r_L: {label: radius of the mass in L, from: 150, to: 300, step: 10, unit: mm, aliases: [r1]}
  r_M: {label: radius of the mass in M, from: 150, to: 300, step: 10, unit: mm, aliases: [r2]}
let:
  x_mass: a if layout == 'between' else -a
require: [abs(2*a - d) > 0.08*d, abs(m_L - m) > 0.05*m]
question: >
  A mass of {{ m }} revolves with a shaft at a radius of {{ r }}. Complete balance is to be obtained with
  a mass at a radius of {{ r_L }} in a plane L and another at a radius of {{ r_M }} in a plane M. These planes are
  {{ d }} apart. The disturbing mass lies {% if layout == 'between' %}between them, {{ a }} from L{% else %}outside
  them, {{ a }} beyond L{% endif %}. Find the two balance masses, and state the side of the shaft on which each must go:
  the same as the disturbing mass, or opposite.
figure:
  - template: shaft-planes
    with: {x1: x_mass, x2: 0, x3: d, radius1: r, added: 2, from1: 0, to1: x_mass, from2: 0, to2: d}
    labels: {plane2: L, plane3: M, mass1: '{{ m }}', span1: '{{ a }}', span2: '{{ d }}'}
  - template: shaft-planes
    with: {x1: x_mass, x2: 0, x3: d, radius1: r, radius2: -r_L, radius3: r_M if side_M == 'same' else -r_M, added: 2,
           from1: 0, to1: x_mass, from2: x_mass, to2: d}
    labels: {plane2: L, plane3: M, mass1: $m$, mass2: $m_L$, mass3: $m_M$, span1: $a$, span2: $b$}
    caption: The shaft in balance
    show: key
steps:
  mr: {label: Unbalance (mass × radius), symbol: U, formula: m*r, unit: kg*m}
  b:
    label: Distance of the disturbing plane from M
    aliases: [l2]
    formula: d - a if layout == 'between' else d + a
    unit: mm
    mistakes: [{formula: d - a, say: 'The mass is outside the two planes, so the distances add.'}]
  mr_L:
    label: Mass × radius needed in L
    symbol: U_L
    formula: mr*b/d
    unit: kg*m
    explain: Take moments about plane M. The factor $\omega^2$ is common to every force, so it is left out.
    hint: Take moments about the plane of the other unknown mass.
    mistakes: [{formula: mr*a/d, say: 'You exchanged the lever arms; for the mass in L, take moments about M.'}]
  m_L: {label: Balance mass in L, formula: mr_L/r_L, unit: kg, ask: true, aliases: [m1]}
  mr_M:
    label: Mass × radius needed in M
    symbol: U_M
    formula: mr*a/d
    unit: kg*m
    explain: Take moments about plane L.
    mistakes: [{formula: mr*b/d, say: 'You exchanged the lever arms; for the mass in M, take moments about L.'}]
  m_M: {label: Balance mass in M, formula: mr_M/r_M, unit: kg, ask: true, aliases: [m2]}
  side_L:
    label: Side of the mass in L
    choice: [opposite, same]
    formula: "'opposite'"
    ask: true
    share: 0.5
    explain: It lies on the same side of plane M as the disturbing mass, so it must pull the other way.
  side_M:
    label: Side of the mass in M
    choice: [opposite, same]
    formula: "'opposite' if layout == 'between' else 'same'"
    ask: true
    share: 1
    explain: Its moment about plane L must oppose that of the disturbing mass.
    hint: Think of the shaft as a lever pivoted at L.
    mistakes:
      - formula: "'opposite'"
        say: This mass and the disturbing mass are on either side of plane L, so they must pull the same way.
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {m: 40, r: 180, layout: between, a: 200, d: 500, r_L: 240, r_M: 300}
    steps: {mr: 7.2, b: 300.0, mr_L: 4.32, m_L: 18.0, mr_M: 2.88, m_M: 9.6, side_L: opposite, side_M: opposite}
  - given: {m: 25, r: 160, layout: outside, a: 150, d: 600, r_L: 250, r_M: 200}
    steps: {mr: 4.0, b: 750.0, mr_L: 5.0, m_L: 20.0, mr_M: 1.0, m_M: 5.0, side_L: opposite, side_M: same}
