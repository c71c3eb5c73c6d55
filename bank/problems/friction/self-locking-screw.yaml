title: When a screw is self-locking
outcome: CO2
level: understand
question: A square-threaded screw with no collar friction holds its load when the effort is removed, provided that
options:
  - the helix angle is greater than the angle of friction
  - its efficiency is more than 50%
  - the helix angle and the angle of friction add up to 45°
  - the angle of friction is greater than the helix angle
answer: the angle of friction is greater than the helix angle
explain: >
  The effort to lower the load is $W\tan(\phi - \alpha)$. While $\phi > \alpha$ this is positive, so the load cannot run
  down by itself. The efficiency of such a screw is below 50%.
scheme: Ans 2
