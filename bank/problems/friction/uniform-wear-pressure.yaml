title: Pressure on a worn-in clutch
outcome: CO2
level: understand
question: The lining of a plate clutch wears uniformly. The pressure on it is
options:
  - greatest at the mean radius
  - the same at every radius
  - greatest at the inner radius
  - greatest at the outer radius
answer: greatest at the inner radius
explain: Uniform wear makes $p\,r$ constant, so the pressure is greatest where the radius is least.
scheme: Ans 2
