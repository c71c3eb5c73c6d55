title: Smallest circle touching the pitch curve
outcome: CO4
level: remember
question: For a cam with a roller follower, the smallest circle about the cam centre that touches the pitch curve is the
options: [prime circle, base circle, pitch circle, offset circle]
answer: prime circle
explain: The base circle touches the cam profile. The prime circle is larger than it by the radius of the roller.
scheme: Ans 2
