title: Circle traced by the roller centre
outcome: CO4
level: remember
question: While a roller follower dwells at its lowest position, the centre of the roller traces an arc of the
options: [prime circle, base circle, pitch circle, offset circle]
answer: prime circle
explain: The base circle touches the cam profile. The prime circle is larger than it by the radius of the roller.
scheme: Ans 2
