title: The train between the hands of a clock
outcome: CO3
level: understand
question: >
  The minute hand of a clock drives the hour hand, on the same axis, through two pairs of gears whose axes are all
  fixed. These gears form
options: [a simple train, an epicyclic train, a differential, a reverted train]
answer: a reverted train
explain: A compound train whose first and last gears share an axis is reverted. No axis moves, so it is not epicyclic.
scheme: Ans 2
