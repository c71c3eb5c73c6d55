title: Pressure angle of a cam
outcome: CO4
level: remember
question: The pressure angle of a cam is the angle between the direction of motion of the follower and
options:
  - the normal to the pitch curve
  - the tangent to the pitch curve
  - the tangent to the base circle
  - the axis of the camshaft
answer: the normal to the pitch curve
explain: The cam pushes along this normal, so a large pressure angle presses the follower against its guide.
scheme: Ans 2
