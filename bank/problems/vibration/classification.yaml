title: Classification of vibration
outcome: CO5
level: understand
question: >
  Explain, with examples, how vibrations are classified by the presence of a driving force, by linearity, by damping,
  by the nature of the excitation, and by the direction of motion. What is a transient vibration?
answer: |
  1. **Free or forced.** A free vibration goes on with no external force, as in a plucked string. A forced vibration is
     driven by an external force, as in an unbalanced motor.
  2. **Linear or non-linear.** If the mass, spring and damper all act linearly, superposition holds and the vibration
     is linear, as in a pendulum at small swings. If not, it is non-linear, as in a pendulum at large swings.
  3. **Damped or undamped.** A damped vibration loses energy to friction, as in a vehicle's suspension. An undamped one
     loses none, as in an ideal spring and mass.
  4. **Deterministic or random.** In a deterministic vibration the excitation is known at every instant, as with an
     unbalanced rotor. In a random one it cannot be predicted, as with a tyre on gravel.
  5. **Longitudinal, transverse or torsional.** The motion is along the axis (a lift on its rope), across it
     (a whirling shaft), or about it (an engine's crankshaft).

  A **transient** vibration is one that damping makes die away, as in a bell after a blow.
figure: {template: kinds-of-vibration, show: key}
rubric:
  - {point: 'Free and forced, with examples', marks: 2, terms: [free, forced, external | driven | applied]}
  - {point: 'Linear and non-linear, with examples', marks: 1.5,
     terms: [non-linear | nonlinear | non linear, superposition | proportional | linearly]}
  - {point: 'Damped and undamped, with examples', marks: 2, terms: [undamped, energy | friction | resistance]}
  - {point: 'Deterministic and random, with examples', marks: 1.5,
     terms: [deterministic, random, known | predicted | predict]}
  - {point: 'Longitudinal, transverse and torsional', marks: 2, terms: [longitudinal, transverse, torsional, axis]}
  - {point: Transient vibration dies away, marks: 1, terms: [transient, die | dies | decay | decrease | short time]}
scheme: Classes 9 + Transient 1
