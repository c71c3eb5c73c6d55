title: Backlash
outcome: CO3
level: remember
question: What is backlash in gears, and why is a little of it provided?
answer: >
  **Backlash** is the amount by which the width of a tooth space exceeds the thickness of the mating tooth, measured
  along the pitch circle. It keeps the teeth from jamming when they expand with heat or have small errors, and leaves
  room for the lubricant.
rubric:
  - {point: Tooth space less tooth thickness, terms: [space | gap | clearance | play, tooth | teeth]}
  - {point: It prevents jamming, terms: jamming | jam | binding | expansion | lubricant | lubrication | errors}
scheme: 1x2
