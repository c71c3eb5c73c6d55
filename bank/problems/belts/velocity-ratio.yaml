title: Velocity ratio of a belt drive
outcome: CO3
level: remember
question: Define the velocity ratio of a belt drive, and write it in a form that allows for belt thickness and slip.
answer: |
  The **velocity ratio** is the speed of the driven pulley divided by the speed of the driver: $N_2/N_1 = d_1/d_2$. With
  a belt of thickness $t$ and a total slip of $s$ per cent,

  $$\frac{N_2}{N_1} = \frac{d_1 + t}{d_2 + t}\left(1 - \frac{s}{100}\right)$$
rubric:
  - point: Speed of the driven pulley over that of the driver
    terms: [driven | follower | N2, driver | driving | N1]
  - {point: The formula with thickness and slip, terms: [thickness | d1 + t | d1+t, slip | s/100]}
scheme: 1x2
