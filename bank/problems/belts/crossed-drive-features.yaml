title: Features of a crossed drive
outcome: CO3
level: understand
question: A crossed belt joins two pulleys of different sizes on parallel shafts. The pulleys turn in
options:
  - opposite senses, with unequal angles of lap
  - the same sense, with equal angles of lap
  - the same sense, with unequal angles of lap
  - opposite senses, with equal angles of lap
answer: opposite senses, with equal angles of lap
explain: Crossing the belt reverses the driven pulley, and makes the lap $180^\circ + 2\alpha$ on each.
scheme: Ans 2
