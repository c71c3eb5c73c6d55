title: Effort and power of a governor, defined
outcome: CO4
level: remember
question: Define the effort and the power of a governor.
answer: |
  - The **effort** is the mean force exerted at the sleeve for a given percentage change of speed.
  - The **power** is the work done at the sleeve for that change of speed: the effort times the lift of the sleeve.
rubric:
  - {point: 'Effort: mean force at the sleeve for a given change of speed', marks: 1, terms: [force, sleeve, speed]}
  - {point: 'Power: work done at the sleeve, or effort times lift', marks: 1,
     terms: [work | product | times | × | effort x | multiplied]}
scheme: 1x2
