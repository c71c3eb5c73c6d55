title: Flywheel on a faster shaft
outcome: CO4
level: understand
question: >
  A flywheel is to be fitted to a shaft that runs twice as fast as the crankshaft. For the same fluctuation of energy
  and coefficient of fluctuation of speed, its moment of inertia, compared with one on the crankshaft, must be
options:
  - one quarter as great
  - half as great
  - twice as great
  - four times as great
answer: one quarter as great
explain: >
  From $\Delta E = I\omega^2 C_s$, the moment of inertia varies inversely as the square of the speed.
scheme: Ans 2
