title: Where a harmonic follower accelerates most
outcome: CO4
level: understand
question: A follower rises with simple harmonic motion. The magnitude of its acceleration is
options:
  - greatest at the two ends of the stroke
  - greatest at the middle of the stroke
  - greatest at one quarter and three quarters of the stroke
  - the same all through the stroke
answer: greatest at the two ends of the stroke
explain: It is proportional to the distance from mid-stroke. At mid-stroke it is zero and the velocity is greatest.
scheme: Ans 2
