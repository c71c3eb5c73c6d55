# The exam that `splitmark demo` issues. Copy it to begin your own.
title: Theory of Machines and Design, class test
institution: Sample Polytechnic
course: DEMO-1
duration: 1 hour
marks: 30
instructions: Take $g$ = 9.81 m/s².
questions:
  - questions:
      - {problem: design-basics/design-factors, marks: 2}
      - {problem: governors/watt-height-derivation, marks: 4}
  - {problem: shafts/diameter-from-power, marks: 6}
  - answer: 2
    questions:
      - {problem: governors/porter-range, marks: 9}
      - {problem: balancing/four-masses-one-plane, marks: 9}
      - {problem: gyroscope/aeroplane-turn, marks: 9}
