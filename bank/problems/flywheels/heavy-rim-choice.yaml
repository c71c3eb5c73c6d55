title: Why a flywheel has a heavy rim
outcome: CO4
level: understand
question: >
  Most of the mass of a flywheel is placed in its rim in order to
options:
  - get a large moment of inertia from a given mass
  - reduce the hoop stress in the rim
  - raise the mean torque of the engine
  - hold the mean speed when the load changes
answer: get a large moment of inertia from a given mass
explain: >
  Since $I = mk^2$, mass far from the axis stores the most energy at a given speed.
scheme: Ans 2
