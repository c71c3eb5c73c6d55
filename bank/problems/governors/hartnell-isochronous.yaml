title: Hartnell governor, sensitiveness and isochronism
outcome: CO4
level: analyse
given:
  m: {label: mass of each ball, from: 2, to: 6, step: 0.5, unit: kg}
  a: {label: length of the ball arm, aliases: [x], from: 1.1*b, to: 1.6*b, step: 10, unit: mm}
  b: {label: length of the sleeve arm, aliases: [y], from: 80, to: 130, step: 10, unit: mm}
  r_mid: {label: distance of the fulcrums from the axis, symbol: r, from: b + 20 mm, to: b + 50 mm, step: 10, unit: mm}
  N_mid: {label: speed in the mid-position, symbol: N, from: 200, to: 360, step: 10, unit: rpm}
  half_lift: {label: travel each side of the mid-position, symbol: h, from: 0.12*b, to: 0.22*b, step: 1, unit: mm}
  rise: {label: rise of speed, symbol: c, from: 3, to: 6, step: 1, unit: percent}
require: [0.1*r_mid <= half_lift*a/b <= 0.22*r_mid, N1 <= 0.992*N_mid*(1 - rise), stiffness <= 60 N/mm]
question: >
  A Hartnell governor runs at {{ N_mid }} in its mid-position, with the ball arms vertical and the fulcrums
  {{ r_mid }} from the axis. Each ball has a mass of {{ m }}; the ball arms are {{ a }} long and the sleeve arms
  {{ b }}. The sleeve can move {{ half_lift }} each way from the mid-position, and reaches its top stop when the speed
  rises by {{ rise }}. Neglect friction, the obliquity of the arms and the moment of the weight of the balls. Find
  (a) the stiffness of the spring, (b) the lowest speed, (c) the sensitiveness, as the range of speed in per cent of
  the mean of the two extreme speeds, and (d) the stiffness needed for isochronism at {{ N_mid }}, if the initial
  compression is adjusted to suit.
figure:
  template: hartnell-lever
  with: {arm_ratio: a/b, tilt1: -asin(half_lift/b), tilt2: asin(half_lift/b)}
  show: key
steps:
  r1: {label: Least radius, formula: r_mid - half_lift*a/b, unit: mm}
  r2: {label: Greatest radius, formula: r_mid + half_lift*a/b, unit: mm}
  N2: {label: Highest speed, formula: N_mid*(1 + rise), unit: rpm, tolerance: 0.5%}
  F_mid:
    label: Centrifugal force in the mid-position
    symbol: F
    aliases: [Fc]
    formula: m*r_mid*(2*pi*N_mid/60)**2
    unit: N
  F2: {label: Centrifugal force at the highest speed, aliases: [Fc2], formula: m*r2*(2*pi*N2/60)**2, unit: N}
  stiffness:
    label: Stiffness of the spring
    symbol: s
    aliases: [k]
    unit: N/mm
    ask: true
    formula: 2*(a/b)**2*(F2 - F_mid)/(r2 - r_mid)
    explain: The spring force rises by $2(F_2 - F)\,a/b$ in a lift of $(r_2 - r)\,b/a$.
    hint: Work between the two positions whose speeds you know.
    mistakes:
      - formula: 2*(a/b)**2*(F2 - F_mid)/(r2 - r1)
        say: You used the whole change of radius with the change of force over only half the travel.
  F1:
    label: Centrifugal force at the least radius
    aliases: [Fc1]
    formula: F2 - stiffness/2*(b/a)**2*(r2 - r1)
    unit: N
    hint: The force varies in a straight line with the radius.
  N1:
    label: Lowest speed
    formula: 60/(2*pi)*sqrt(F1/(m*r1))
    unit: rpm
    ask: true
    tolerance: 0.5%
    mistakes:
      - {formula: N_mid*(1 - rise), say: The speed does not fall by as much as it rises. Find it from the force.}
  sensitiveness: {label: Sensitiveness, symbol: sigma, formula: 2*(N2 - N1)/(N2 + N1), unit: percent, ask: true}
  stiffness_isochronous:
    label: Stiffness for isochronism
    symbol: s_iso
    aliases: [k_iso, s_i]
    formula: 2*(a/b)**2*m*(2*pi*N_mid/60)**2
    unit: N/mm
    ask: true
    explain: With the same speed at every radius, $(F_2 - F_1)/(r_2 - r_1) = m\omega^2$.
    hint: An isochronous governor has the same speed at both ends of its travel.
    mistakes:
      - formula: 2*(a/b)**2*(F2 - F1)/(r2 - r1)
        say: You used the two extreme speeds. For isochronism, use the mid-position speed at both radii.
scheme: Data 1 + Equ 4 + Ans 7
examples:
  - given: {m: 5, a: 140, b: 120, r_mid: 160, N_mid: 270, half_lift: 12, rise: 4}
    steps: {r1: 146, r2: 174, N2: 280.8, F_mid: 639.55, F2: 752.265, stiffness: 21.9167, F1: 526.836, N1: 256.536,
            sensitiveness: 9.03137, stiffness_isochronous: 10.8812}
