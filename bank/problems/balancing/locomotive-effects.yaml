title: Hammer blow, tractive effort and swaying couple
outcome: CO5
level: apply
given:
  m: {label: reciprocating mass per cylinder, from: 220, to: 340, step: 10, unit: kg}
  r: {label: crank radius, from: 280, to: 340, step: 10, unit: mm}
  a: {label: distance between the cylinders, values: [600, 650, 700, 750, 1850, 1900, 1950, 2000], unit: mm}
  w: {label: distance between the wheels, values: [1500, 1550, 1600], unit: mm, symbol: L, aliases: [l, d]}
  D: {label: wheel diameter, from: 1.7, to: 2.1, step: 0.1, unit: m}
  c: {label: fraction balanced, values: [3/5, 2/3, 3/4]}
  v: {label: speed, from: 50, to: 100, step: 5, unit: km/h}
let:
  # Textbook symbols that students use in their equations.
  b: 0.35*D  # any radius will do, since only the product B b is fixed
  B: mr_b/b
require: [hammer <= 55 kN]
question: >
  An uncoupled locomotive has two {% if a < w %}inside{% else %}outside{% endif %} cylinders {{ a }} apart, placed
  symmetrically, with cranks of {{ r }} radius at right angles. Its driving wheels are {{ D }} in diameter and {{ w }}
  apart. The reciprocating mass is {{ m }} per cylinder. Masses in the driving wheels balance all the revolving parts
  and {{ c }} of the reciprocating parts. For a speed of {{ v }}, find the hammer blow at one wheel, the greatest
  variation of tractive effort and the greatest swaying couple. Give each as an amplitude about the mean, and neglect
  secondary forces and wheel slip.
figure:
  template: locomotive-plan
  with: {cylinders: a, wheels: w}
  labels: {cylinders: '{{ a }}', wheels: '{{ w }}'}
steps:
  speed: {label: Speed in m/s, symbol: V, formula: v, unit: m/s}
  omega:
    label: Angular velocity of the wheels
    formula: 2*speed/D
    unit: rad/s
    mistakes: [{formula: speed/D, say: You divided by the diameter of the wheel; use its radius.}]
  l_near: {label: Distance from a wheel to the nearer cylinder, symbol: l1, unit: mm, share: 0.5,
           formula: (w - a)/2 if a < w else (a - w)/2}
  l_far: {label: Distance from a wheel to the farther cylinder, symbol: l2, unit: mm, share: 0.5,
          formula: l_near + a if a < w else l_near + w}
  mr_b:
    label: Mass × radius in each wheel for the reciprocating parts
    symbol: U_b
    aliases: [Bb]
    formula: c*m*r*sqrt(l_near**2 + l_far**2)/w
    unit: kg*m
    explain: >
      Take moments about the other wheel. The cranks are at right angles, so their two couples are the sides of a
      right-angled triangle, which the couple of the balance mass closes.
    hint: Take one wheel as the reference plane and draw the couple polygon.
    mistakes:
      - {formula: c*m*r, say: 'The wheels are not in the planes of the cranks, so take moments about the other wheel.'}
  hammer: {label: Hammer blow, symbol: F_H, aliases: [H], formula: mr_b*omega**2, unit: kN, ask: true}
  F_unbalanced:
    label: Greatest unbalanced primary force of one cylinder
    symbol: F
    formula: (1 - c)*m*r*omega**2
    unit: kN
    mistakes: [{formula: c*m*r*omega**2, say: You used the balanced fraction c; this force comes from 1 − c.}]
  tractive:
    label: Greatest variation of tractive effort
    symbol: F_T
    formula: sqrt(2)*F_unbalanced
    unit: kN
    ask: true
    explain: The two forces add to $F(\cos\theta - \sin\theta)$, which is greatest in size at 135° and 315°.
    hint: The two cylinders do not reach their greatest force together.
  swaying:
    label: Greatest swaying couple
    symbol: C_S
    formula: F_unbalanced*a/sqrt(2)
    unit: kN*m
    ask: true
    explain: Their moment is $F(a/2)(\cos\theta + \sin\theta)$, which is greatest in size at 45° and 225°.
    mistakes:
      - {formula: F_unbalanced*w/sqrt(2), say: You used the wheel spacing; these forces act along the cylinders.}
scheme: Data 1 + Equ 4 + Ans 5
examples:
  - given: {m: 280, r: 320, a: 700, w: 1500, D: 1.9, c: 0.6, v: 90}
    steps: {omega: 26.3158, l_near: 400.0, l_far: 1100.0, mr_b: 41.9496, hammer: 29.051, F_unbalanced: 24.8199,
            tractive: 35.1007, swaying: 12.2852}
  - given: {m: 320, r: 300, a: 1900, w: 1500, D: 1.8, c: 0.65, v: 72}
    steps: {omega: 22.2222, l_near: 200.0, l_far: 1700.0, mr_b: 71.2077, hammer: 35.1643, F_unbalanced: 16.5926,
            tractive: 23.4655, swaying: 22.2922}
