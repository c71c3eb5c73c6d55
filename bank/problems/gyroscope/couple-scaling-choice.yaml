title: Couple when spin and precession change
outcome: CO5
level: understand
question: >
  The speed of a rotor is doubled, and so is its angular velocity of precession. The gyroscopic couple is
options:
  - four times as great
  - twice as great
  - eight times as great
  - unchanged
answer: four times as great
explain: >
  The couple $C = I\omega\omega_p$ is proportional to each of the two angular velocities.
scheme: Ans 2
