title: Recognising a higher pair
outcome: CO1
level: understand
question: Which of these is a higher pair?
options: [a bolt and its nut, a ball and its socket, a cam and its follower, a piston and its cylinder]
answer: a cam and its follower
explain: A cam touches its follower along a line or at a point. The other three pairs touch over a surface.
scheme: Ans 2
