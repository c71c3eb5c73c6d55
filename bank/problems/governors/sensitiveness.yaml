title: Sensitiveness of a governor
outcome: CO4
level: remember
question: Define the sensitiveness of a governor, and write an expression for it.
answer: |
  **Sensitiveness** is the ratio of the range of speed to the mean speed. The range is the difference between the
  highest and lowest equilibrium speeds, $N_2$ and $N_1$, so

  $$\text{sensitiveness} = \frac{N_2 - N_1}{N} = \frac{2\,(N_2 - N_1)}{N_1 + N_2}$$

  Some books use the reciprocal, mean speed over range; accept either.
rubric:
  - {point: Range of speed divided by the mean speed, terms: [range | difference, mean | average]}
  - {point: '$2(N_2 - N_1)/(N_1 + N_2)$', terms: [N1 | N_1 | Nmin | ω1 | w1, N2 | N_2 | Nmax | ω2 | w2]}
scheme: 1x2
