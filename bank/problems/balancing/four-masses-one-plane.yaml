title: Four masses in one plane
outcome: CO5
level: apply
graphical: true
given:
  m1: {label: mass 1, from: 100, to: 300, step: 10, unit: kg}
  m2: {label: mass 2, from: 100, to: 300, step: 10, unit: kg}
  m3: {label: mass 3, from: 100, to: 300, step: 10, unit: kg}
  m4: {label: mass 4, from: 100, to: 300, step: 10, unit: kg}
  r1: {label: radius of mass 1, from: 150, to: 300, step: 25, unit: mm}
  r2: {label: radius of mass 2, from: 150, to: 300, step: 25, unit: mm}
  r3: {label: radius of mass 3, from: 150, to: 300, step: 25, unit: mm}
  r4: {label: radius of mass 4, from: 150, to: 300, step: 25, unit: mm}
  a12: {label: angle from mass 1 to mass 2, from: 30, to: 75, step: 15, unit: deg, symbol: alpha_12,
        aliases: [theta2]}
  a23: {label: angle from mass 2 to mass 3, from: 45, to: 105, step: 15, unit: deg, symbol: alpha_23}
  a34: {label: angle from mass 3 to mass 4, from: 60, to: 135, step: 15, unit: deg, symbol: alpha_34}
  r_b: {label: radius of the balance mass, from: 200, to: 350, step: 25, unit: mm, aliases: [r, b]}
let:
  # Textbook symbols that students use in their equations.
  theta1: 0 deg
require:
  - resultant > 0.3*max(m1*r1, m2*r2, m3*r3, m4*r4)
  - min(abs(sum_H), abs(sum_V)) > 0.15*resultant
  - m_b <= 400 kg
question: >
  Four masses of {{ m1 }}, {{ m2 }}, {{ m3 }} and {{ m4 }} revolve with a shaft in one plane, at radii of
  {{ r1 }}, {{ r2 }}, {{ r3 }} and {{ r4 }} respectively. The angles between successive masses, all measured
  anticlockwise, are {{ a12 }}, {{ a23 }} and {{ a34 }}. Find the mass that will balance them at a radius of
  {{ r_b }} in the same plane, and its direction measured anticlockwise from the first mass. Draw a force polygon,
  or resolve with $H$ along the first mass and $V$ at 90° anticlockwise from it.
figure:
  - template: angular-positions
    with: {angle1: 0, angle2: a12, angle3: a12 + a23, angle4: a12 + a23 + a34,
           radius1: r1, radius2: r2, radius3: r3, radius4: r4}
    labels: {mass1: '{{ m1 }}', mass2: '{{ m2 }}', mass3: '{{ m3 }}', mass4: '{{ m4 }}',
             gap2: '{{ a12 }}', gap3: '{{ a23 }}', gap4: '{{ a34 }}'}
  - template: vector-polygon
    with: {size1: m1*r1, size2: m2*r2, size3: m3*r3, size4: m4*r4,
           angle1: 0, angle2: a12, angle3: theta3, angle4: theta4}
    labels: {side1: $m_1 r_1$, side2: $m_2 r_2$, side3: $m_3 r_3$, side4: $m_4 r_4$, closing: $m_b r_b$}
    caption: 'Force polygon: the closing side is {{ resultant }} at {{ theta_b }}'
    show: key
steps:
  theta3: {label: Direction of mass 3, formula: a12 + a23, unit: deg, wraps: 360}
  theta4: {label: Direction of mass 4, formula: a12 + a23 + a34, unit: deg, wraps: 360}
  sum_H:
    label: Sum of the H components of mass × radius
    symbol: \Sigma H
    aliases: [H, ΣH]
    formula: m1*r1 + m2*r2*cos(a12) + m3*r3*cos(theta3) + m4*r4*cos(theta4)
    unit: kg*m
    explain: The factor $\omega^2$ is common to every force, so it is left out.
    hint: Measure every direction from the first mass, and keep the sign of each cosine.
    mistakes:
      - formula: m1*r1 + m2*r2*cos(a12) + m3*r3*cos(a23) + m4*r4*cos(a34)
        say: You used the angles between the masses as their directions; measure each from the first mass.
  sum_V:
    label: Sum of the V components of mass × radius
    symbol: \Sigma V
    aliases: [V, ΣV]
    formula: m2*r2*sin(a12) + m3*r3*sin(theta3) + m4*r4*sin(theta4)
    unit: kg*m
    mistakes:
      - formula: m2*r2*sin(a12) + m3*r3*sin(a23) + m4*r4*sin(a34)
        say: You used the angles between the masses as their directions; measure each from the first mass.
  resultant: {label: Resultant unbalance, symbol: R, aliases: [F_c], formula: sqrt(sum_H**2 + sum_V**2), unit: kg*m}
  m_b: {label: Balance mass, formula: resultant/r_b, unit: kg, ask: true, aliases: [m, B]}
  theta_R:
    label: Direction of the resultant
    aliases: [theta']
    formula: atan2(sum_V, sum_H)
    unit: deg
    wraps: 360
    hint: Sketch the two sums as arrows to see which quadrant the resultant is in.
    mistakes:
      - {formula: atan(sum_V/sum_H), say: Your angle is in the wrong quadrant; look at the signs of the two sums.}
  theta_b:
    label: Direction of the balance mass
    formula: theta_R + 180 deg
    unit: deg
    wraps: 360
    ask: true
    mistakes: [{formula: theta_R, say: That is the direction of the resultant; the balance mass lies opposite it.}]
scheme: Data 1 + Equ 3 + Ans 5
examples:
  - given: {m1: 200, m2: 300, m3: 240, m4: 260, r1: 200, r2: 150, r3: 250, r4: 300,
            a12: 45, a23: 75, a34: 135, r_b: 200}
    steps: {theta3: 120.0, theta4: 255.0, sum_H: 21.6319, sum_V: 8.43911, resultant: 23.2198, m_b: 116.099,
            theta_R: 21.3119, theta_b: 201.312}
