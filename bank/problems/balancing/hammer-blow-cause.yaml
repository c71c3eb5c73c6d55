title: Cause of hammer blow
outcome: CO5
level: understand
question: Hammer blow in a locomotive is caused by
options:
  - the masses in the wheels that balance the reciprocating parts
  - the masses in the wheels that balance the revolving parts
  - the secondary forces along the line of stroke
  - the primary forces left unbalanced along the line of stroke
answer: the masses in the wheels that balance the reciprocating parts
explain: Nothing cancels the vertical component of their centrifugal force, so the load on the rail rises and falls.
scheme: Ans 2
