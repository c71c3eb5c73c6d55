title: Straight controlling-force line, speed and isochronism
outcome: CO4
level: apply
given:
  m: {label: mass of each ball, from: 4, to: 10, step: 1, unit: kg}
  r1: {label: smaller radius, aliases: [r], from: 80, to: 150, step: 10, unit: mm}
  F1: {label: force at the smaller radius, aliases: [Fc1, F, Fc], from: 400, to: 1200, step: 50, unit: N}
  r2: {label: larger radius, from: 1.4*r1, to: 1.9*r1, step: 10, unit: mm}
  F2: {label: force at the larger radius, aliases: [Fc2], from: 1.05*F1*r2/r1, to: 1.3*F1*r2/r1, step: 50, unit: N}
  r3: {label: intermediate radius, aliases: [r], from: r1 + 10 mm, to: r2 - 10 mm, step: 5, unit: mm}
require: [0.25*F1 <= -intercept <= 0.6*F1]
question: >
  The controlling force on each ball of a spring-controlled governor varies in a straight line with the radius. It is
  {{ F1 }} at a radius of {{ r1 }} and {{ F2 }} at {{ r2 }}, and each ball has a mass of {{ m }}. Neglecting friction,
  find (a) the controlling force and the speed at a radius of {{ r3 }}, (b) the increase in the initial tension of the
  spring, measured as a force at the ball, that would make the governor isochronous, and (c) the isochronous speed.
figure:
  template: controlling-force-line
  with: {radius1: r1, force1: F1, radius2: r2, force2: F2}
  show: key
steps:
  slope:
    label: Slope of the line
    symbol: A
    aliases: [a]
    formula: (F2 - F1)/(r2 - r1)
    unit: N/mm
    explain: Let the line be $F = A r + B$.
    mistakes:
      - {formula: (F2 - F1)/(2*r2 - 2*r1), say: You used the distance between the balls in place of the radius.}
  intercept: {label: Force on the line at zero radius, symbol: B, aliases: [b], formula: F1 - slope*r1, unit: N}
  F3:
    label: Controlling force at the intermediate radius
    aliases: [F, Fc, Fc3]
    formula: slope*r3 + intercept
    unit: N
    ask: true
    mistakes: [{formula: slope*r3 - intercept, say: You lost the sign of the intercept. It is negative.}]
  N3: {label: Speed at that radius, aliases: [N], formula: 60/(2*pi)*sqrt(F3/(m*r3)), unit: rpm, ask: true}
  extra_tension:
    label: Increase in initial tension
    symbol: \Delta T
    formula: -intercept
    unit: N
    ask: true
    explain: More initial tension raises the line parallel to itself. For isochronism it must pass through the origin.
    hint: Where does the line of an isochronous governor cut the force axis?
  N_isochronous:
    label: Isochronous speed
    symbol: N_iso
    aliases: [N_i]
    formula: 60/(2*pi)*sqrt(slope/m)
    unit: rpm
    ask: true
    explain: Now $m r \omega^2 = A r$ at every radius.
    mistakes: [{formula: 60/(2*pi)*sqrt(slope/1000/m), say: You left the slope in N/mm. Put it in N/m.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m: 10, r1: 120, F1: 800, r2: 200, F2: 1500, r3: 150}
    steps: {slope: 8.75, intercept: -250, F3: 1062.5, N3: 254.15, extra_tension: 250, N_isochronous: 282.472}
