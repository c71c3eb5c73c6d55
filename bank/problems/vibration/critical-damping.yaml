title: Critical damping
outcome: CO5
level: understand
question: A critically damped spring-mass system is displaced, and let go from rest. The mass
options:
  - returns towards its mean position without oscillating
  - oscillates about its mean position with a steady amplitude
  - oscillates about its mean position with a falling amplitude
  - stays where it was let go
answer: returns towards its mean position without oscillating
explain: Critical damping is the least damping at which there is no oscillation. With any less, the mass overshoots.
scheme: Ans 2
