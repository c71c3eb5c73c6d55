title: Cam profile during a dwell
outcome: CO4
level: understand
question: The part of a disc cam's profile that gives a dwell is
options: [a circular arc about the cam centre, a straight line touching the base circle, a parabola, a spiral]
answer: a circular arc about the cam centre
explain: The follower stays at rest only while the distance from the cam centre to the profile does not change.
scheme: Ans 2
