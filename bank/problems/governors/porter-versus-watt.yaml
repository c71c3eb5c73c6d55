title: Porter and Watt governors compared
outcome: CO4
level: understand
question: How does a Porter governor differ from a Watt governor in construction, and what does it gain by this?
answer: >
  Adding a heavy **central load** to the sleeve turns a Watt governor into a Porter governor. With equal arms pivoted
  on the axis, a load $M$ and balls of mass $m$ make its height at a given speed $(m + M)/m$ times as great, so it
  works at higher speeds. It also has a greater effort, and is less affected by friction.
rubric:
  - point: It has a heavy central load on the sleeve
    marks: 1
    terms: [load | loaded | weight | mass, central | sleeve | dead]
  - point: Gain
    marks: 1
    any: 1
    of:
      - {point: works at higher speeds, terms: [high | higher | greater | faster, speed]}
      - {point: has a greater effort, terms: [greater | more | higher | larger, effort | power | force]}
      - {point: is less affected by friction, terms: friction}
scheme: 1x2
