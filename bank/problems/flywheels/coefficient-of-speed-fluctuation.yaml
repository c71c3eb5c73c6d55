title: Coefficient of fluctuation of speed
outcome: CO4
level: remember
question: Define the coefficient of fluctuation of speed of a flywheel, and write its formula.
answer: |
  It is the ratio of the difference between the maximum and minimum speeds in a cycle, $N_1$ and $N_2$, to the mean
  speed $N$:

  $$C_s = \frac{N_1 - N_2}{N} = \frac{2(N_1 - N_2)}{N_1 + N_2}$$
rubric:
  - point: Range of speed in a cycle, divided by the mean speed
    marks: 1
    terms: [difference | range | fluctuation | minus, mean | average]
  - point: $C_s = (N_1 - N_2)/N$
    marks: 1
    terms: [N1 | Nmax | ω1 | w1 | maximum | highest, N2 | Nmin | ω2 | w2 | minimum | lowest]
scheme: Def 1 + Equ 1
