title: Two unknown masses and a plane, for complete balance
outcome: CO5
level: analyse
graphical: true
given:
  m_B: {label: mass B, from: 12, to: 30, step: 1, unit: kg}
  m_C: {label: mass C, from: 10, to: 25, step: 1, unit: kg}
  r_A: {label: eccentricity of A, from: 60, to: 100, step: 10, unit: mm}
  r_B: {label: eccentricity of B, from: 50, to: 90, step: 10, unit: mm}
  r_C: {label: eccentricity of C, from: 50, to: 90, step: 10, unit: mm}
  r_D: {label: eccentricity of D, from: 60, to: 100, step: 10, unit: mm}
  theta_C: {label: direction of C from B, from: 70, to: 120, step: 5, unit: deg}
  theta_A: {label: direction of A from B, from: 160, to: 210, step: 5, unit: deg}
  d_AB: {label: distance from A to B, from: 100, to: 200, step: 25, unit: mm, aliases: [l_B]}
  d_BC: {label: distance from B to C, from: 100, to: 250, step: 25, unit: mm}
let:
  # Textbook symbols that students use in their equations.
  l_C: d_AB + d_BC
  theta_B: 0 deg
require:
  - min(mr_A, mr_D) > 0.4*max(mr_B, mr_C)
  - 1.15*(d_AB + d_BC) < d_AD < 3*(d_AB + d_BC)
  - sin(theta_D - theta_A) > 0.7
  - abs(mr_A - mr_D) > 0.08*mr_D
question: >
  Four eccentric masses A, B, C and D, in that order along a shaft, are in complete balance. Their eccentricities are
  {{ r_A }}, {{ r_B }}, {{ r_C }} and {{ r_D }}. Mass B is {{ m_B }} and mass C is {{ m_C }}. Seen from one end and
  measured anticlockwise from B, C is at {{ theta_C }} and A is at {{ theta_A }}. The plane of B is {{ d_AB }} from
  that of A and {{ d_BC }} from that of C. Taking A as the reference plane, find, by drawing or by calculation, the
  direction of D (anticlockwise from B), the masses A and D, and the distance between the planes of A and D.
figure:
  - template: shaft-planes
    with: {x1: 0, x2: d_AB, x3: d_AB + d_BC, x4: 1.4*(d_AB + d_BC), from1: 0, to1: d_AB, from2: d_AB, to2: d_AB + d_BC,
           from3: 0, to3: 1.4*(d_AB + d_BC)}
    labels: {plane1: A, plane2: B, plane3: C, plane4: D, span1: '{{ d_AB.number }}', span2: '{{ d_BC.number }}',
             span3: '$d_{AD}$'}
    caption: Planes (in mm, not to scale)
  - template: vector-polygon
    with: {size1: couple_B, angle1: 0, size2: couple_C, angle2: theta_C}
    labels: {side1: $C_B$, side2: $C_C$, closing: $C_D$}
    caption: Couple polygon
    show: key
  - template: vector-polygon
    with: {size1: mr_B, angle1: 0, size2: mr_C, angle2: theta_C, size3: mr_A, angle3: theta_A, found: 1}
    labels: {side1: $U_B$, side2: $U_C$, side3: $U_A$, closing: $U_D$}
    caption: Force polygon
    show: key
steps:
  mr_B:
    label: Unbalance of B
    symbol: U_B
    formula: m_B*r_B
    unit: kg*m
    share: 0.5
    explain: The factor $\omega^2$ is common to every force and couple, so it is left out.
  mr_C: {label: Unbalance of C, symbol: U_C, formula: m_C*r_C, unit: kg*m, share: 0.5}
  couple_B: {label: Couple of B about A, symbol: C_B, formula: mr_B*d_AB, unit: kg*m**2, share: 0.5}
  couple_C:
    label: Couple of C about A
    symbol: C_C
    formula: mr_C*(d_AB + d_BC)
    unit: kg*m**2
    share: 0.5
    mistakes: [{formula: mr_C*d_BC, say: You measured the lever arm from B; measure it from the reference plane A.}]
  couple_D:
    label: Couple of D about A
    symbol: C_D
    formula: sqrt(couple_B**2 + couple_C**2 + 2*couple_B*couple_C*cos(theta_C))
    unit: kg*m**2
    explain: A has no moment about its own plane, so the couple of D closes a triangle with those of B and C.
    hint: 'Start with the couple polygon: it has only one unknown side.'
  theta_D:
    label: Direction of D from B
    formula: atan2(couple_C*sin(theta_C), couple_B + couple_C*cos(theta_C)) + 180 deg
    unit: deg
    wraps: 360
    ask: true
    explain: D lies opposite to the resultant of the other two couples.
    mistakes:
      - formula: atan2(couple_C*sin(theta_C), couple_B + couple_C*cos(theta_C))
        say: That is the direction of the resultant couple of B and C; D lies opposite it.
  mr_A:
    label: Unbalance of A
    symbol: U_A
    formula: (mr_B*sin(theta_D) + mr_C*sin(theta_D - theta_C))/sin(theta_A - theta_D)
    unit: kg*m
    explain: Resolve the four forces at right angles to D, so that D drops out, or scale the force polygon.
    hint: Close the force polygon with two lines, one parallel to A and one parallel to D.
    mistakes:
      - formula: (mr_B*sin(theta_A) + mr_C*sin(theta_A - theta_C))/sin(theta_D - theta_A)
        say: You exchanged the two closing sides; the side for A is the one parallel to A.
  mr_D:
    label: Unbalance of D
    symbol: U_D
    formula: (mr_B*sin(theta_A) + mr_C*sin(theta_A - theta_C))/sin(theta_D - theta_A)
    unit: kg*m
    explain: Resolve at right angles to A in the same way.
    mistakes:
      - formula: (mr_B*sin(theta_D) + mr_C*sin(theta_D - theta_C))/sin(theta_A - theta_D)
        say: You exchanged the two closing sides; the side for D is the one parallel to D.
  m_A: {label: Mass A, formula: mr_A/r_A, unit: kg, ask: true}
  m_D: {label: Mass D, formula: mr_D/r_D, unit: kg, ask: true}
  d_AD: {label: Distance from A to D, formula: couple_D/mr_D, unit: mm, ask: true, aliases: [l_D, x]}
scheme: Data 1 + Equ 3 + Ans 6
examples:
  - given: {m_B: 18, m_C: 12.5, r_A: 80, r_B: 60, r_C: 60, r_D: 80, theta_C: 100, theta_A: 190, d_AB: 100, d_BC: 200}
    steps: {mr_B: 1.08, mr_C: 0.75, couple_B: 0.108, couple_C: 0.225, couple_D: 0.232055, theta_D: 252.72,
            mr_A: 0.773537, mr_D: 0.632846, m_A: 9.66921, m_D: 7.91057, d_AD: 366.686}
