title: Four masses balanced in two planes
outcome: CO5
level: analyse
graphical: true
given:
  m_A: {label: mass A, from: 100, to: 300, step: 25, unit: kg}
  m_B: {label: mass B, from: 150, to: 400, step: 25, unit: kg}
  m_C: {label: mass C, from: 150, to: 400, step: 25, unit: kg}
  m_D: {label: mass D, from: 100, to: 250, step: 25, unit: kg}
  r_A: {label: radius of A, from: 60, to: 100, step: 10, unit: mm}
  r_B: {label: radius of B, from: 60, to: 100, step: 10, unit: mm}
  r_C: {label: radius of C, from: 60, to: 100, step: 10, unit: mm}
  r_D: {label: radius of D, from: 60, to: 100, step: 10, unit: mm}
  x_B: {label: distance of B from A, from: x_X + 100 mm, to: x_X + 200 mm, step: 50, unit: mm}
  x_C: {label: distance of C from A, from: x_B + 100 mm, to: x_B + 200 mm, step: 50, unit: mm}
  x_D: {label: distance of D from A, from: x_X + d + 100 mm, to: x_X + d + 200 mm, step: 50, unit: mm}
  a_AB: {label: angle from A to B, from: 45, to: 90, step: 5, unit: deg, symbol: alpha_AB, aliases: [theta_B]}
  a_BC: {label: angle from B to C, from: 50, to: 100, step: 10, unit: deg, symbol: alpha_BC}
  a_CD: {label: angle from C to D, from: 70, to: 130, step: 10, unit: deg, symbol: alpha_CD}
  x_X: {label: distance of X from A, values: [100, 150, 200], unit: mm}
  d: {label: distance from X to Y, from: x_C - x_X + 100 mm, to: x_C - x_X + 200 mm, step: 50, unit: mm, aliases: [l_Y]}
  r_X: {label: radius of the mass in X, values: [100, 120, 125, 150], unit: mm}
  r_Y: {label: radius of the mass in Y, values: [100, 120, 125, 150], unit: mm}
let:
  # Textbook symbols that students use in their equations.
  theta_A: 0 deg
  l_A: -x_X
  l_B: x_B - x_X
  l_C: x_C - x_X
  l_D: x_D - x_X
require:
  - min(m_X*r_X, m_Y*r_Y) > 0.5*max(mr_A, mr_B, mr_C, mr_D)
  - min(abs(couple_H), abs(couple_V)) > 0.25*couple
  - min(abs(force_H), abs(force_V)) > 0.25*force
  - max(m_X, m_Y) <= 400 kg
question: >
  Four masses A, B, C and D, of {{ m_A }}, {{ m_B }}, {{ m_C }} and {{ m_D }}, revolve with a shaft at radii of
  {{ r_A }}, {{ r_B }}, {{ r_C }} and {{ r_D }}. The planes of B, C and D are {{ x_B }}, {{ x_C }} and {{ x_D }} from
  that of A. Seen from one end, the anticlockwise angles are {{ a_AB }} from A to B, {{ a_BC }} from B to C and
  {{ a_CD }} from C to D. The shaft is to be completely balanced by a mass at a radius of {{ r_X }} in plane X, which
  is {{ x_X }} from A towards D, and one at a radius of {{ r_Y }} in plane Y, a further {{ d }} along. Find these two
  masses and their directions, measured anticlockwise from A. Take X as the reference plane, with distances positive
  towards Y. Draw polygons, or resolve with $H$ along A and $V$ at 90° anticlockwise from it.
figure:
  - template: shaft-planes
    with: {x1: 0, x2: x_B, x3: x_C, x4: x_D, x5: x_X, x6: x_X + d, added: 2, from1: 0, to1: x_X,
           from2: x_X, to2: x_X + d, from3: 0, to3: x_B, from4: 0, to4: x_C, from5: 0, to5: x_D}
    labels: {plane1: A, plane2: B, plane3: C, plane4: D, plane5: X, plane6: Y, span1: '{{ x_X.number }}',
             span2: '{{ d.number }}', span3: '{{ x_B.number }}', span4: '{{ x_C.number }}', span5: '{{ x_D.number }}'}
    caption: Planes (distances in mm)
  - template: angular-positions
    with: {angle1: 0, angle2: a_AB, angle3: a_AB + a_BC, angle4: a_AB + a_BC + a_CD,
           radius1: r_A, radius2: r_B, radius3: r_C, radius4: r_D}
    labels: {mass1: A, mass2: B, mass3: C, mass4: D, gap2: '{{ a_AB }}', gap3: '{{ a_BC }}', gap4: '{{ a_CD }}'}
    caption: Angular positions
  - template: vector-polygon
    with: {size1: couple_A, size2: couple_B, size3: couple_C, size4: couple_D,
           angle1: 0, angle2: a_AB, angle3: theta_C, angle4: theta_D}
    labels: {side1: $C_A$, side2: $C_B$, side3: $C_C$, side4: $C_D$, closing: $C_Y$}
    caption: Couple polygon
    show: key
  - template: vector-polygon
    with: {size1: mr_A, size2: mr_B, size3: mr_C, size4: mr_D, size5: m_Y*r_Y,
           angle1: 0, angle2: a_AB, angle3: theta_C, angle4: theta_D, angle5: theta_Y}
    labels: {side1: $U_A$, side2: $U_B$, side3: $U_C$, side4: $U_D$, side5: $U_Y$, closing: $U_X$}
    caption: Force polygon
    show: key
steps:
  theta_C: {label: Direction of C, formula: a_AB + a_BC, unit: deg, wraps: 360, share: 0.25}
  theta_D: {label: Direction of D, formula: a_AB + a_BC + a_CD, unit: deg, wraps: 360, share: 0.25}
  mr_A:
    label: Unbalance of A
    symbol: U_A
    formula: m_A*r_A
    unit: kg*m
    share: 0.25
    explain: The factor $\omega^2$ is common to every force and couple, so it is left out.
  mr_B: {label: Unbalance of B, symbol: U_B, formula: m_B*r_B, unit: kg*m, share: 0.25}
  mr_C: {label: Unbalance of C, symbol: U_C, formula: m_C*r_C, unit: kg*m, share: 0.25}
  mr_D: {label: Unbalance of D, symbol: U_D, formula: m_D*r_D, unit: kg*m, share: 0.25}
  couple_A:
    label: Couple of A about X, with its sign
    symbol: C_A
    formula: -mr_A*x_X
    unit: kg*m**2
    share: 0.5
    explain: A is on the far side of X from Y, so its couple is negative and is drawn opposite to the mass.
    hint: Which side of the reference plane is A on?
    mistakes: [{formula: mr_A*x_X, say: 'A is on the far side of X from Y, so its lever arm is negative.'}]
  couple_B: {label: Couple of B about X, symbol: C_B, formula: mr_B*(x_B - x_X), unit: kg*m**2, share: 0.5}
  couple_C: {label: Couple of C about X, symbol: C_C, formula: mr_C*(x_C - x_X), unit: kg*m**2, share: 0.5}
  couple_D: {label: Couple of D about X, symbol: C_D, formula: mr_D*(x_D - x_X), unit: kg*m**2, share: 0.5}
  couple_H:
    label: Sum of the H components of the couples
    symbol: C_H
    aliases: [ΣH]
    formula: couple_A + couple_B*cos(a_AB) + couple_C*cos(theta_C) + couple_D*cos(theta_D)
    unit: kg*m**2
    mistakes:
      - formula: mr_A*x_X + couple_B*cos(a_AB) + couple_C*cos(theta_C) + couple_D*cos(theta_D)
        say: You took the lever arm of A as positive; A is on the far side of X from Y.
  couple_V:
    label: Sum of the V components of the couples
    symbol: C_V
    aliases: [ΣV]
    formula: couple_B*sin(a_AB) + couple_C*sin(theta_C) + couple_D*sin(theta_D)
    unit: kg*m**2
  couple: {label: Closing side of the couple polygon, symbol: C_Y, formula: sqrt(couple_H**2 + couple_V**2),
           unit: kg*m**2}
  m_Y:
    label: Balance mass in Y
    formula: couple/(r_Y*d)
    unit: kg
    ask: true
    explain: The mass in X has no moment about X, so the mass in Y supplies the whole couple.
    hint: Which of the two unknown masses has a moment about the reference plane?
  theta_Y:
    label: Direction of the mass in Y
    formula: atan2(-couple_V, -couple_H)
    unit: deg
    wraps: 360
    ask: true
    explain: It is opposite to the resultant couple, whose quadrant is shown by the signs of $C_H$ and $C_V$.
    mistakes:
      - formula: atan2(couple_V, couple_H)
        say: That is the direction of the resultant couple; the balance mass lies opposite it.
  mr_Y: {label: Unbalance of the mass in Y, symbol: U_Y, formula: m_Y*r_Y, unit: kg*m, share: 0.25}
  force_H:
    label: Sum of the H components of mass × radius, with Y
    symbol: U_H
    aliases: [ΣH]
    formula: mr_A + mr_B*cos(a_AB) + mr_C*cos(theta_C) + mr_D*cos(theta_D) + mr_Y*cos(theta_Y)
    unit: kg*m
    hint: There are now five known masses on the shaft.
    mistakes:
      - formula: mr_A + mr_B*cos(a_AB) + mr_C*cos(theta_C) + mr_D*cos(theta_D)
        say: You left out the mass in Y, which also exerts a force.
  force_V:
    label: Sum of the V components of mass × radius, with Y
    symbol: U_V
    aliases: [ΣV]
    formula: mr_B*sin(a_AB) + mr_C*sin(theta_C) + mr_D*sin(theta_D) + mr_Y*sin(theta_Y)
    unit: kg*m
    mistakes:
      - formula: mr_B*sin(a_AB) + mr_C*sin(theta_C) + mr_D*sin(theta_D)
        say: You left out the mass in Y, which also exerts a force.
  force: {label: Closing side of the force polygon, symbol: U_X, formula: sqrt(force_H**2 + force_V**2), unit: kg*m}
  m_X: {label: Balance mass in X, formula: force/r_X, unit: kg, ask: true}
  theta_X:
    label: Direction of the mass in X
    formula: atan2(-force_V, -force_H)
    unit: deg
    wraps: 360
    ask: true
    mistakes:
      - formula: atan2(force_V, force_H)
        say: That is the direction of the resultant force; the balance mass lies opposite it.
scheme: Data 1 + Equ 3 + Ans 6
examples:
  - given: {m_A: 200, m_B: 300, m_C: 400, m_D: 200, r_A: 80, r_B: 70, r_C: 60, r_D: 80, x_B: 300, x_C: 400, x_D: 700,
            a_AB: 45, a_BC: 70, a_CD: 120, x_X: 100, d: 400, r_X: 100, r_Y: 100}
    steps: {theta_C: 115.0, theta_D: 235.0, couple_H: -7.17934, couple_V: 1.6314, couple: 7.36236, m_Y: 184.059,
            theta_Y: 347.198, force_H: 29.4775, force_V: 19.4157, force: 35.2972, m_X: 352.972, theta_X: 213.371}
