# A three-part diploma paper over four units. Copy this file to put in your own heading and date.
title: Design of Machine Elements
institution: Diploma Examination in Mechanical Engineering
course: DME
duration: 3 hours
marks: 100
numbering: I
instructions: Take $g$ = 9.81 m/s².
questions:
  - heading: PART A
    text: Answer **all** of the following briefly.
    numbering: 1
    questions:
      - {pick: 1, marks: 2, topic: design-basics}
      - {pick: 1, marks: 2, topic: fasteners}
      - {pick: 1, marks: 2, topic: shafts}
      - {pick: 1, marks: 2, topic: &unit3 [cams, bearings, governors]}
      - {pick: 1, marks: 2, topic: &unit4 [belts, gears]}
  - heading: PART B
    answer: 5
    numbering: 1
    questions:
      - {pick: 2, marks: 6, topic: [design-basics, fasteners]}
      - {pick: 1, marks: 6, topic: shafts}
      - {pick: 2, marks: 6, topic: *unit3}
      - {pick: 2, marks: 6, topic: *unit4}
  - heading: PART C
    text: Answer **one** full question from each unit.
    numbered: false
    questions:
      - heading: 'Unit I: Fasteners and keys'
        answer: 1
        numbered: false
        questions:
          - &fasteners
            questions: [{pick: 1, marks: 9, kind: numeric, topic: fasteners}, {pick: 1, marks: 6, topic: fasteners}]
          - *fasteners
      - heading: 'Unit II: Shafts and couplings'
        answer: 1
        numbered: false
        questions:
          - &shafts
            questions: [{pick: 1, marks: 9, kind: numeric, topic: shafts}, {pick: 1, marks: 6, topic: shafts}]
          - *shafts
      - heading: 'Unit III: Cams, bearings and governors'
        answer: 1
        numbered: false
        questions:
          - questions: [{pick: 1, marks: 9, topic: cams}, {pick: 1, marks: 6, topic: [bearings, governors]}]
          - questions: [{pick: 1, marks: 9, kind: numeric, topic: governors}, {pick: 1, marks: 6, topic: bearings}]
      - heading: 'Unit IV: Belts and gears'
        answer: 1
        numbered: false
        questions:
          - questions: [{pick: 1, marks: 9, kind: numeric, topic: belts}, {pick: 1, marks: 6, topic: gears}]
          - questions: [{pick: 1, marks: 9, kind: numeric, topic: gears}, {pick: 1, marks: 6, topic: belts}]
