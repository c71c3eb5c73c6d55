title: The circle that generates an involute
outcome: CO3
level: remember
question: The profile of an involute tooth is traced by the end of a taut string unwound from the gear's
options: [addendum circle, base circle, pitch circle, root circle]
answer: base circle
explain: An involute starts on the base circle, and every normal to it is a tangent to that circle.
scheme: Ans 2
