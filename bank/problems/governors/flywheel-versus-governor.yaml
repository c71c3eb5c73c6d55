title: Flywheel and governor compared
outcome: CO4
level: understand
question: Distinguish between a flywheel and a governor, giving three points for each.
answer: |
  | Flywheel | Governor |
  | --- | --- |
  | Smooths the speed within a cycle, as the turning moment varies | Holds the mean speed as the load varies |
  | Stores surplus energy and gives it back | Matches the energy supplied to the demand |
  | Acts continuously | Acts only when the load changes |
  | Has no control over the working fluid | Controls the quantity or quality of the working fluid |
  | Is needed only where the torque fluctuates | Is needed on any prime mover that must hold its speed |
  | Is heavy, with a large moment of inertia | Is a light mechanism |
rubric:
  - point: Flywheel
    marks: 3
    any: 3
    of:
      - {point: smooths the speed within a cycle, terms: [cycle | cyclic | turning moment, speed | fluctuation]}
      - {point: stores and returns energy, terms: [store | absorb | reservoir, energy]}
      - {point: acts continuously, terms: continuous | continuously | all the time | always}
      - {point: does not control the working fluid, terms: no control | not control | not regulate | no effect}
      - {point: is needed only with a fluctuating torque, terms: [needed | required | essential | used, torque | press]}
      - {point: is heavy, terms: heavy | heavier | massive | large mass | large moment of inertia}
  - point: Governor
    marks: 3
    any: 3
    of:
      - {point: holds the mean speed as the load varies, terms: [mean speed | average speed | constant speed, load]}
      - {point: matches the supply to the demand, terms: [supply | supplied | input, demand | requirement]}
      - {point: acts only when the load changes, terms: intermittent | intermittently | only when}
      - {point: controls the working fluid, terms: [control | regulate | adjust, fuel | fluid | steam | charge]}
      - {point: is needed on any prime mover, terms: prime mover | all engines | every engine}
      - {point: is light, terms: light | lighter | small mass}
marking: person  # the terms cannot tell which of the two a statement is about
scheme: 1x3 + 1x3
