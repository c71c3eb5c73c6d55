title: Precession of a slowing disc
outcome: CO5
level: understand
question: >
  A fast-spinning disc on a pivoted horizontal arm precesses steadily under its own weight. If it spun at half the
  speed, its angular velocity of precession would be
options:
  - twice as great
  - half as great
  - four times as great
  - unchanged
answer: twice as great
explain: >
  The couple of the weight is unchanged, and $\omega_p = C/(I\omega)$.
scheme: Ans 2
