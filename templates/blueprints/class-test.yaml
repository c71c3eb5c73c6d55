# An hour's test that needs no marking by hand. Copy this file to choose your own topics.
title: Theory of Machines, class test
course: TH-1
duration: 1 hour
marks: 30
instructions: Take $g$ = 9.81 m/s².
questions:
  - questions:
      - pick: 5
        marks: 2
        kind: choice
        topic: &syllabus [mechanisms, friction, belts, gears, cams, governors, flywheels, balancing, vibration]
  - {pick: 2, marks: 5, kind: numeric, topic: *syllabus}
  - answer: 1
    questions:
      - {pick: 2, marks: 10, kind: numeric, topic: *syllabus}
