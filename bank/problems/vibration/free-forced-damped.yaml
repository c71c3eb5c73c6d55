title: Free, forced and damped vibration
outcome: CO5
level: understand
question: >
  Define free, forced and damped vibration. State the frequency at which each of the first two takes place, and what
  happens when those frequencies are equal.
answer: |
  **Free vibration** is the motion of a system that is disturbed and then left to itself, so that no external force
  acts. It takes place at a natural frequency, which is fixed by the mass and the stiffness.

  **Forced vibration** is kept up by an external periodic force, and takes place at the frequency of that force. If this
  equals a natural frequency, there is resonance, and the amplitude becomes very large.

  In **damped vibration**, friction or some other resistance drains energy from the system, so that the amplitude of a
  free vibration falls in each cycle.
figure: {template: free-forced-damped, show: key}
rubric:
  - point: 'Free: no external force after the first disturbance'
    marks: 1
    terms: [free, no external | without external | without any external | own elastic | initial displacement]
  - {point: It is at the natural frequency, marks: 0.5, terms: natural frequency}
  - point: 'Forced: kept up by an external periodic force, at its frequency'
    marks: 1.5
    terms: [forced, external | periodic | applied | disturbing, frequency]
  - {point: Resonance when the two frequencies are equal, marks: 0.5, terms: resonance | resonate}
  - point: 'Damped: energy is lost, so the amplitude falls'
    marks: 1.5
    terms: [friction | resistance | energy | damped, falls | decrease | reduce | reduction | decay | dies | diminish]
scheme: Free 1.5 + Forced 2 + Damped 1.5
