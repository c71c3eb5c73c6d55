title: Why an inertia governor responds quickly
outcome: CO4
level: understand
question: Why does an inertia governor respond to a change of load sooner than a centrifugal governor?
answer: >
  A centrifugal governor must wait until the speed has changed by a finite amount. An inertia governor feels the
  angular acceleration, which appears as soon as the load changes, and the moment of this inertia force adds to that
  of the centrifugal force.
rubric:
  - point: A centrifugal governor acts only after the speed has changed
    terms: [centrifugal, speed, wait | after | until | only when | actual change | finite | depends | change in speed]
  - point: An inertia governor acts on the acceleration, which appears at once
    terms: acceleration | retardation | rate of change
scheme: 1x2
