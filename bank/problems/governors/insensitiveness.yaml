title: Coefficient of insensitiveness
outcome: CO4
level: remember
question: Why is a governor insensitive to small changes of speed? Define its coefficient of insensitiveness.
answer: |
  Because of friction, the sleeve stays still between the speed $N_2$ that just raises it and the speed $N_1$ that just
  lowers it. The **coefficient of insensitiveness** is the ratio of the difference of these speeds to the speed $N$
  without friction at the same radius, $(N_2 - N_1)/N$.

  For a Porter governor with equal arms pivoted on the axis it is about $f/[(m + M)\,g]$, where $f$ is the friction at
  the sleeve, $m$ the mass of a ball and $M$ that of the sleeve.
rubric:
  - {point: Friction holds the sleeve still over a band of speed, terms: friction | frictional}
  - point: The width of that band over the speed without friction
    terms: [difference | range | band | N2 - N1 | N1 - N2, ratio | divided | over | mean | /N]
scheme: 1x2
