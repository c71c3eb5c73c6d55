title: Coefficient of fluctuation of energy
outcome: CO4
level: remember
question: Define the maximum fluctuation of energy and the coefficient of fluctuation of energy.
answer: |
  The **maximum fluctuation of energy**, $\Delta E$, is the difference between the greatest and least kinetic energies
  of the flywheel in a cycle. The **coefficient of fluctuation of energy** is its ratio to the work done per cycle, $W$:

  $$C_E = \frac{\Delta E}{W}$$
rubric:
  - point: Difference between the greatest and least energies
    marks: 1
    terms: [difference | minus | range, least | minimum | lowest | min]
  - {point: Its ratio to the work done per cycle, marks: 1, terms: [ratio | divided | per, work]}
scheme: Def 2
