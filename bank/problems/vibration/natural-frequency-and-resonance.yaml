title: Natural frequency and resonance
outcome: CO5
level: remember
question: Define natural frequency and resonance. Why is resonance dangerous?
answer: >
  The **natural frequency** is the frequency at which a system vibrates freely. It depends only on the mass and the
  stiffness. **Resonance** occurs when the frequency of an external force equals a natural frequency. A small force then
  builds up a very large amplitude, and stresses that may break the part.
rubric:
  - {point: 'Natural frequency: that of free vibration', marks: 1,
     terms: free | freely | no external | without external}
  - point: 'Resonance: the forcing frequency equals it'
    marks: 0.5
    terms: [external | forcing | applied | excitation | exciting, equal | same | coincide | match]
  - {point: The amplitude and stress become very large, marks: 0.5, terms: amplitude | stress | failure | break}
scheme: Frequency 1 + Resonance 1
