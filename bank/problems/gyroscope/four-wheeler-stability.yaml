title: Stability of a four-wheeler on a curve
outcome: CO5
level: analyse
question: >
  A four-wheeled vehicle, whose engine is parallel to its axles, rounds a level curve. With a sketch, find the
  reactions on its inner and outer wheels, allowing for the gyroscopic and centrifugal couples. Hence derive the
  greatest speed at which all the wheels stay on the road.
answer: |
  Let the vehicle have mass $m$, track $w$, wheels of radius $r$ and its centre of mass at height $h$, and let it run at
  speed $v$ on a curve of radius $R$. The **weight**, shared equally, gives a reaction $mg/4$ at each wheel.

  The wheels ($I_w$ each) spin at $v/r$ and the engine ($I_e$) at $G$ times that. All precess at $v/R$, so the
  **gyroscopic couple** is

  $$C_g = (4 I_w \pm G I_e)\,\frac{v^2}{rR}$$

  with the plus sign if the engine turns the same way as the wheels. The **centrifugal force** $F_c = mv^2/R$ acts
  outward at the centre of mass, and gives the overturning couple

  $$C_c = \frac{m v^2 h}{R}$$

  Together the couples tip the vehicle outward. Two wheels on each side resist them at an arm $w$, so the reactions on
  each outer and each inner wheel are

  $$R_o = \frac{mg}{4} + \frac{C_g + C_c}{2w}, \qquad R_i = \frac{mg}{4} - \frac{C_g + C_c}{2w}$$

  Both couples grow as the square of the speed, so the inner wheels lift first. They stay in contact while

  $$\frac{mg}{4} \ge \frac{C_g + C_c}{2w}$$

  Putting $R_i$ equal to zero gives the limiting speed:

  $$v = \sqrt{\frac{m g w R}{2\left[(4 I_w \pm G I_e)/r + m h\right]}}$$
figure:
  template: vehicle-on-curve
  with: {bank: 0, tallness: 0.6, forces: 1 > 0}
  labels: {inner: $2R_i$, outer: $2R_o$}
  show: key
rubric:
  - {point: 'Vehicle with its track, centre of mass and forces', marks: 2, part: Fig}
  - {point: The weight gives $mg/4$ at each wheel, marks: 1, terms: weight | mg/4 | W/4}
  - {point: Gyroscopic couple of the wheels and engine, marks: 1.5, terms: [gyroscopic, engine]}
  - {point: Centrifugal couple, marks: 1, terms: centrifugal}
  - {point: Reactions on the outer and inner wheels, marks: 1.5, terms: [outer | outside, inner | inside]}
  - {point: The inner wheels lift first, marks: 1, terms: [inner | inside, lift | leave | lose contact]}
  - {point: Condition for contact, marks: 1, terms: contact | zero | positive}
  - {point: Limiting speed, marks: 1, terms: [limiting | maximum | greatest | safe, speed | velocity]}
scheme: Fig 2 + Derivation 8
