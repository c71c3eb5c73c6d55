title: Reading a metric thread size
outcome: CO1
level: remember
question: A bolt is marked M20 × 1.5. Its thread has
options:
  - a major diameter of 20 mm and a pitch of 1.5 mm
  - a core diameter of 20 mm and a pitch of 1.5 mm
  - a major diameter of 20 mm and a depth of 1.5 mm
  - a length of 20 mm and a pitch of 1.5 mm
answer: a major diameter of 20 mm and a pitch of 1.5 mm
explain: M stands for a metric thread. It is followed by the nominal (major) diameter and the pitch, both in mm.
scheme: Ans 2
