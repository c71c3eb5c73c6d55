title: Why the pressure angle is kept small
outcome: CO4
level: understand
question: Why is the pressure angle of a cam kept small? Give one way to reduce it without changing the lift.
answer: >
  A large pressure angle puts a large side thrust on the follower, which raises friction and wear and may jam it in
  its guide. The angle is reduced by using a larger base circle, by giving the rise a larger cam angle, or by
  offsetting the follower.
rubric:
  - {point: A large angle causes side thrust or jamming, terms: side thrust | side force | jam | friction | bind | wear}
  - {point: One way to reduce it,
     terms: base circle | prime circle | larger cam | bigger cam | size | cam angle | offset}
scheme: 1x2
