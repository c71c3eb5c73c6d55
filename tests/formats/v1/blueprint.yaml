format: 1
title: Format 1 sample
marks: 16
questions:
  - {problem: lever, marks: 9}
  - {problem: drives, marks: 2}
  - {problem: torque-unit, marks: 1}
  - {problem: spring, marks: 3}
  - {problem: torque-unit, marks: 1}
