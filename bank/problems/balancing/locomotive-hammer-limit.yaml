title: Fraction balanced for a limit on hammer blow
outcome: CO5
level: analyse
given:
  m: {label: reciprocating mass per cylinder, from: 220, to: 340, step: 10, unit: kg}
  r: {label: crank radius, from: 280, to: 340, step: 10, unit: mm}
  a: {label: distance between the cylinders, values: [600, 650, 700, 750, 1850, 1900, 1950, 2000], unit: mm}
  w: {label: distance between the wheels, values: [1500, 1550, 1600], unit: mm, symbol: L, aliases: [l, d]}
  D: {label: wheel diameter, from: 1.7, to: 2.1, step: 0.1, unit: m}
  hammer: {label: greatest hammer blow, from: 24, to: 50, step: 2, unit: kN, symbol: F_H, aliases: [H]}
  v: {label: speed, from: 75, to: 110, step: 5, unit: km/h}
require: [0.35 <= c <= 0.7, abs(c - 0.5) > 0.02]
question: >
  An uncoupled locomotive has two {% if a < w %}inside{% else %}outside{% endif %} cylinders {{ a }} apart, placed
  symmetrically, with cranks of {{ r }} radius at right angles. Its driving wheels are {{ D }} in diameter and {{ w }}
  apart. The reciprocating mass is {{ m }} per cylinder. Masses in the driving wheels balance all the revolving parts
  and a fraction of the reciprocating parts. The hammer blow at one wheel may not exceed {{ hammer }} at {{ v }}. Find
  the largest fraction that can be balanced and, with it, the greatest variation of tractive effort and the greatest
  swaying couple at that speed. Give these two as amplitudes about the mean, and neglect secondary forces and wheel
  slip.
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
  mr_full:
    label: Mass × radius in each wheel to balance all the reciprocating mass
    symbol: U_full
    formula: m*r*sqrt(l_near**2 + l_far**2)/w
    unit: kg*m
    explain: >
      Take moments about the other wheel. The cranks are at right angles, so their two couples are the sides of a
      right-angled triangle, which the couple of the balance mass closes.
    hint: Take one wheel as the reference plane and draw the couple polygon.
    mistakes:
      - {formula: m*r, say: 'The wheels are not in the planes of the cranks, so take moments about the other wheel.'}
  mr_b:
    label: Mass × radius that the hammer blow allows
    symbol: U_b
    aliases: [Bb]
    formula: hammer/omega**2
    unit: kg*m
    hint: Hammer blow is the centrifugal force of the mass that balances the reciprocating parts.
  c: {label: Fraction balanced, formula: mr_b/mr_full, ask: true}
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
  - given: {m: 260, r: 330, a: 720, w: 1520, D: 2.0, hammer: 36, v: 108}
    steps: {omega: 30.0, l_near: 400.0, l_far: 1120.0, mr_full: 67.132, mr_b: 40.0, c: 0.595841, F_unbalanced: 31.2092,
            tractive: 44.1364, swaying: 15.8891}
