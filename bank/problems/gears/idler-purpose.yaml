title: Purpose of an idler gear
outcome: CO3
level: understand
question: Give two reasons for putting an idler gear in a simple gear train.
answer: >
  An idler changes the direction of rotation of the driven gear. It also bridges the distance between two shafts,
  which would otherwise need very large gears. It has no effect on the speed ratio.
rubric:
  - {point: It sets the direction of rotation, terms: direction | sense | reverse}
  - {point: It bridges the distance between shafts, terms: distance | gap | far apart | space}
scheme: 1x2
