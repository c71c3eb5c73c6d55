# Homework that needs no marking by hand. Each student gets problems of their own, as well as numbers.
title: Theory of Machines and Design, assignment
duration: 1 week
marks: 48
instructions: Take $g$ = 9.81 m/s². Type your working and answers into your own workbook.
questions:
  - {pick: 1, vary: true, marks: 8, kind: numeric, topic: friction}
  - {pick: 1, vary: true, marks: 8, kind: numeric, topic: [belts, gears]}
  - {pick: 1, vary: true, marks: 8, kind: numeric, topic: [governors, flywheels]}
  - {pick: 1, vary: true, marks: 8, kind: numeric, topic: [balancing, vibration]}
  - {pick: 1, vary: true, marks: 8, kind: numeric, topic: gyroscope}
  - {pick: 1, vary: true, marks: 8, kind: numeric, topic: [shafts, fasteners]}
