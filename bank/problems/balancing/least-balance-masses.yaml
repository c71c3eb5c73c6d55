title: Least number of balance masses
outcome: CO5
level: understand
question: >
  A rigid shaft carries five unbalanced masses in five different planes. The least number of balance masses that is
  always enough for complete balance is
options: [one, two, three, five]
answer: two
explain: One mass closes the couple polygon, and a second, in the reference plane, closes the force polygon.
scheme: Ans 2
