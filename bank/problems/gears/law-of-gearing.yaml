title: Law of gearing
outcome: CO3
level: remember
question: State the law of gearing, and name a tooth profile that obeys it.
answer: >
  For two gears to have a constant velocity ratio, the common normal to their teeth at the point of contact must always
  pass through the pitch point, a fixed point on the line of centres. Involute and cycloidal teeth both obey this law.
rubric:
  - {point: The common normal passes through the pitch point, marks: 1.5, terms: [normal, pitch point | fixed point]}
  - {point: Involute or cycloidal, marks: 0.5, terms: involute | cycloidal | cycloid}
scheme: Law 1.5 + Example 0.5
