title: Balancing several masses in one plane
outcome: CO5
level: understand
question: >
  Several masses revolve in one plane. Describe the analytical method and, with sketches, the graphical method of
  finding the one mass that balances them.
answer: |
  All the masses have the same speed, so each centrifugal force is represented by the product $m r$.

  **Analytical method.** Resolve each product horizontally and vertically, add the components, and find the resultant:

  $$H = \sum m r\cos\theta, \qquad V = \sum m r\sin\theta, \qquad R = \sqrt{H^2 + V^2}$$

  Its direction is given by $\tan\theta_R = V/H$, in the quadrant shown by the signs of $H$ and $V$. The balancing
  force is equal and opposite to the resultant.

  **Graphical method.** Draw the space diagram. Lay the $m r$ vectors head to tail, to scale, each parallel to its
  radius, to form the force polygon. The closing side, from the last point back to the start, is the balancing vector.

  By either method, the balance mass at a chosen radius $r_b$ is $m_b = R/r_b$.
figure:
  - template: angular-positions
    with: {angle1: 0, angle2: 60 deg, angle3: 135 deg, angle4: 240 deg, radius1: 4, radius2: 5, radius3: 4, radius4: 5,
           added: 1}
    labels: {mass4: $m_b$}
    caption: Space diagram
    show: key
  - template: vector-polygon
    with: {size1: 1, angle1: 0, size2: 1, angle2: 60 deg, size3: 0.8966, angle3: 135 deg}
    labels: {side1: $m_1 r_1$, side2: $m_2 r_2$, side3: $m_3 r_3$, closing: $m_b r_b$}
    caption: Force polygon
    show: key
rubric:
  - {point: Space diagram and force polygon, part: Fig}
  - {point: Each force is represented by $m r$, part: Exp, marks: 0.5, terms: centrifugal | product | mr}
  - point: Horizontal and vertical components are summed
    part: Exp
    marks: 1
    terms: resolve | component | horizontal | cos
  - {point: Resultant and its direction, part: Exp, marks: 1, terms: [resultant, direction | angle | tan]}
  - point: Vectors are drawn head to tail; the closing side balances them
    part: Exp
    marks: 1
    terms: [polygon | vector, closing | close]
  - {point: Balance mass from the chosen radius, part: Exp, marks: 0.5, terms: [mass, radius]}
scheme: Fig 1 + Exp 4
