title: Why a pulley is crowned
outcome: CO3
level: remember
question: The rim of a flat-belt pulley is made slightly convex, or crowned, in order to
options:
  - reduce the centrifugal tension at high belt speeds
  - prevent creep between the belt and the rim
  - keep the belt running in the middle of the rim
  - increase the angle of lap
answer: keep the belt running in the middle of the rim
explain: A flat belt climbs towards the largest diameter of its pulley, so a crown keeps it from running off the edge.
scheme: Ans 2
