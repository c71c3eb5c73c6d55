title: Limiting friction
outcome: CO2
level: remember
question: Define limiting friction, and state its magnitude and direction.
answer: >
  **Limiting friction** is the greatest friction that can act on a body at rest. It acts when the body is on the point
  of sliding. It equals the coefficient of friction times the normal reaction, $F = \mu R_N$, and acts opposite to the
  motion that is about to begin.
rubric:
  - point: The greatest static friction, when sliding is about to begin
    terms:
      - maximum | greatest | largest | highest | max
      - about to | just begins | just starts | verge | point of | impending
  - point: 'Equals $\mu R_N$, and opposes the motion'
    terms: [normal reaction | normal force | μR | μN | mu, opposite | opposes | against | resists]
scheme: 1x2
