title: Gears for intersecting shafts
outcome: CO3
level: remember
question: Two shafts whose axes intersect at a right angle are usually connected by
options: [a worm and wheel, herringbone gears, bevel gears, spur gears]
answer: bevel gears
explain: >
  The pitch cones of bevel gears meet where the axes do. Spur and herringbone gears join parallel shafts, and a worm
  and wheel join shafts that cross without meeting.
scheme: Ans 2
