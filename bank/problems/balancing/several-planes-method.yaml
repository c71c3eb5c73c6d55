title: Balancing several masses in different planes
outcome: CO5
level: understand
question: >
  Explain, with sketches, how several masses that revolve in different planes are completely balanced by two masses in
  chosen planes L and M.
answer: |
  For complete balance the resultant force and the resultant couple must both be zero. In general this needs two
  balancing planes. A force $m r \omega^2$ at a distance $l$ from a reference plane can be transferred to that plane
  as an equal force together with a couple $m r l \omega^2$. The factor $\omega^2$ is common, and is left out.

  1. Take L as the reference plane, so that its unknown mass has no couple. Count distances $l$ as positive towards M
     and negative on the other side.
  2. Make a table of $m$, $r$, $m r$, $l$ and $m r l$ for every plane.
  3. Turn every couple vector through a right angle, so that it is parallel to the radius of its mass: outward if $l$
     is positive and inward if it is negative.
  4. Draw the couple polygon to scale. Its closing side is $m_M r_M l_M$, which gives the mass in M and its direction.
  5. Draw the force polygon of the $m r$ vectors, including that of M. Its closing side is $m_L r_L$, which gives the
     mass in L and its direction.
figure:
  - template: shaft-planes
    with: {x1: -1, x2: 1, x3: 2, x4: 0, x5: 4, added: 2, from1: -1, to1: 0, from2: 0, to2: 1, from3: 0, to3: 2,
           from4: 0, to4: 4}
    labels: {plane1: '1', plane2: '2', plane3: '3', plane4: L, plane5: M, span1: $-l_1$, span2: $l_2$, span3: $l_3$,
             span4: $l_M$}
    caption: Planes, with L as the reference
    width: 62
    show: key
  - template: angular-positions
    with: {angle1: 0, angle2: 100 deg, angle3: 200 deg, angle4: 233.3 deg, angle5: 348.6 deg,
           radius1: 1, radius2: 1, radius3: 1, radius4: 1, radius5: 1, added: 2}
    labels: {mass4: $m_L$, mass5: $m_M$}
    caption: Angular positions
    show: key
  - template: vector-polygon
    with: {size1: -3, angle1: 0, size2: 4, angle2: 100 deg, size3: 6, angle3: 200 deg}
    labels: {side1: $m_1 r_1 l_1$, side2: $m_2 r_2 l_2$, side3: $m_3 r_3 l_3$, closing: $m_M r_M l_M$}
    caption: Couple polygon
    show: key
  - template: vector-polygon
    with: {size1: 3, angle1: 0, size2: 4, angle2: 100 deg, size3: 3, angle3: 200 deg, size4: 2.38, angle4: 348.6 deg}
    labels: {side1: $m_1 r_1$, side2: $m_2 r_2$, side3: $m_3 r_3$, side4: $m_M r_M$, closing: $m_L r_L$}
    caption: Force polygon
    show: key
rubric:
  - {point: Planes and angular positions, part: Fig, marks: 1}
  - {point: Couple polygon and force polygon, part: Fig, marks: 2}
  - {point: Resultant force and couple must both be zero, part: Exp, terms: [force, couple | moment, zero | close]}
  - {point: A transferred force becomes a force and a couple, part: Exp, terms: [transfer | move | shift, couple]}
  - {point: Reference plane and signs of distances, part: Exp, terms: [reference | RP, negative | sign]}
  - {point: Table of forces and couples, part: Exp, terms: table | tabulate | tabular}
  - {point: Couple vectors lie along their masses, part: Exp, terms: [couple, parallel | along | outward | radial]}
  - {point: The couple polygon gives the mass in M, part: Exp, terms: [couple polygon, closing | close]}
  - {point: The force polygon then gives the mass in L, part: Exp, terms: [force polygon, closing | close]}
scheme: Fig 3 + Exp 7
