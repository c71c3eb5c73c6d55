title: Primary and secondary unbalanced forces
outcome: CO5
level: understand
question: >
  Starting from the acceleration of the piston, obtain the primary and secondary unbalanced forces of a reciprocating
  mass. Compare their sizes and frequencies.
answer: |
  Let the crank, of radius $r$, be at an angle $\theta$ from inner dead centre, and let the connecting rod be $n$ times
  as long as the crank. The acceleration of the piston is very nearly $\omega^2 r\,(\cos\theta + \cos 2\theta/n)$.
  The inertia force, which shakes the frame along the line of stroke, is the reciprocating mass $m$ times this:

  $$F = m\omega^2 r\cos\theta + m\omega^2 r\,\frac{\cos 2\theta}{n}$$

  The first term is the **primary** force. Its maximum size, $m\omega^2 r$, comes twice in a turn, at 0° and 180°.
  The second is the **secondary** force. Its maximum size, $m\omega^2 r/n$, comes four times in a turn, at 0°, 90°,
  180° and 270°.

  So the secondary force has twice the frequency of the primary and $1/n$ of its amplitude. It is neglected at moderate
  speeds, but matters at high speed.
rubric:
  - {point: Acceleration of the piston, marks: 1, terms: [acceleration, cos]}
  - {point: The inertia force is the mass times this acceleration, marks: 1, terms: inertia force | unbalanced force}
  - {point: 'Primary force $m\omega^2 r\cos\theta$ and its maximum', marks: 1,
     terms: [primary, maximum | greatest | max]}
  - point: Secondary force $m\omega^2 r\cos 2\theta/n$ and its maximum
    marks: 1
    terms: [secondary, maximum | greatest | max]
  - {point: Twice the frequency and $1/n$ of the size, marks: 1, terms: twice | double | two times | four times}
scheme: Derivation 4 + Comparison 1
