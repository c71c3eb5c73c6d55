title: Types of governor, centrifugal and inertia
outcome: CO4
level: understand
question: Classify governors, with examples. How does an inertia governor differ from a centrifugal governor?
answer: |
  Governors are of two main classes, **centrifugal** and **inertia**. Centrifugal governors are further divided into:

  - the pendulum type: Watt;
  - the dead-weight type: Porter and Proell;
  - the spring-controlled type: Hartnell, Hartung, Wilson-Hartnell, Pickering and spring-controlled gravity.

  A centrifugal governor balances the centrifugal force on its balls against a controlling force, so it moves only
  after the speed has changed. In an inertia governor the masses also feel a tangential force due to the angular
  acceleration of the shaft, so it answers to the rate of change of speed.

  The inertia governor therefore responds more quickly. But its revolving parts are hard to balance, and so the
  centrifugal governor is far more common.
rubric:
  - {point: 'Two classes: centrifugal and inertia', marks: 0.5, terms: [centrifugal, inertia]}
  - {point: Pendulum type (Watt), marks: 0.5, terms: [pendulum | watt]}
  - {point: 'Dead-weight type (Porter, Proell)', marks: 0.5, terms: [dead weight | gravity | loaded, porter | proell]}
  - {point: Spring-controlled type with an example, marks: 0.5, terms: [spring, hartnell | hartung | pickering]}
  - point: A centrifugal governor balances centrifugal and controlling forces, and acts after the speed changes
    marks: 1
    terms: [centrifugal force, controlling force | change of speed | change in speed]
  - point: An inertia governor answers to the rate of change of speed
    marks: 1
    terms: [acceleration | rate of change | retardation | tangential]
  - point: The inertia kind is quicker, but harder to balance
    marks: 1
    terms: [quick | quickly | quicker | fast | faster | rapid | sooner | more sensitive, balance | balancing | common]
scheme: Types 2 + Differences 3
