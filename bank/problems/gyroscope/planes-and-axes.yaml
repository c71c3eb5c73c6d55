title: Planes of spin, precession and couple
outcome: CO5
level: understand
question: What are the planes of spin, of precession and of the gyroscopic couple? How are they related?
answer: |
  - The **plane of spin** is that in which the rotor turns. It is normal to the axis of spin.
  - The **plane of precession** is that swept by the axis of spin. It is normal to the axis of precession.
  - The **plane of the couple** contains the axes of spin and precession. It is normal to the axis of the couple.

  The three are mutually perpendicular. For spin about $x$ and precession about $z$ they are $yz$, $xy$ and $xz$.
figure: {template: gyroscope-planes, show: key}
rubric:
  - {point: Plane of spin, marks: 0.5, terms: [spin, rotor | disc | disk | wheel | rotates]}
  - {point: Plane of precession, marks: 0.5, terms: [precession, swept | sweeps | turns | moves | axis of precession]}
  - {point: Plane of the couple, marks: 0.5, terms: [couple | torque, contains | acts | normal | perpendicular]}
  - {point: Mutually perpendicular, marks: 0.5, terms: perpendicular | right angle | right angles | orthogonal | 90}
scheme: 0.5x4
