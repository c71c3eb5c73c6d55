# The pattern of the SCTE&VT diploma paper. Copy this file to put in your own heading and date.
title: Theory of Machines
institution: Diploma Examination in Mechanical Engineering
course: TH-1
duration: 3 hours
marks: 80
instructions:
  - Answer questions 1 and 2, and any three of the rest.
  - Take $g$ = 9.81 m/s².
questions:
  - questions:
      - pick: 10
        marks: 2
        topic: &syllabus [mechanisms, friction, belts, gears, cams, governors, flywheels, balancing, vibration]
  - answer: 6
    questions:
      - {pick: 4, marks: 5, kind: written, topic: *syllabus}
      - {pick: 3, marks: 5, kind: numeric, topic: *syllabus}
  - answer: 3
    numbered: false
    questions:
      - {pick: 4, marks: 10, kind: numeric, topic: *syllabus}
      - {pick: 1, marks: 10, kind: written, topic: *syllabus}
