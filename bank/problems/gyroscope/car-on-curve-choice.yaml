title: Gyroscopic couple of a car's wheels
outcome: CO5
level: understand
question: >
  A car is driven forward round a level curve. The gyroscopic couple of its road wheels moves load
options:
  - from the inner wheels to the outer wheels
  - from the outer wheels to the inner wheels
  - from the front wheels to the rear wheels
  - from the rear wheels to the front wheels
answer: from the inner wheels to the outer wheels
explain: >
  The wheels spin about a transverse axis and precess about the vertical, so the couple acts about the fore-and-aft
  axis. The reactive couple tips the car outward, as the centrifugal force does.
scheme: Ans 2
