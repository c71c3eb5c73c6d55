# yaml-language-server: $schema=blueprint.schema.json
# A working exam to change into your own. `splitmark lint` checks it and `splitmark generate` issues it.
title: Class test
course: TH-1
duration: 1 hour
marks: 20                    # checked against the questions
instructions: Show your working.

questions:
  - {problem: shafts/diameter-from-power, marks: 6}   # by id; `splitmark list` shows them
  - {pick: 2, topic: gears, kind: choice, marks: 2}   # picked once for the class
  - answer: 1                                         # any one of these
    questions:
      - {pick: 2, topic: governors, kind: numeric, marks: 10}
