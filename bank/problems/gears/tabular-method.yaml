title: Tabular method for an epicyclic train
outcome: CO3
level: understand
question: >
  An arm carries gear B round gear A, with which it meshes externally. Use this train to explain the tabular method
  of finding the velocity ratio of an epicyclic gear train.
answer: |
  Draw a table with a column for the arm and for each gear, and take anticlockwise as positive.

  1. Hold the arm fixed and give A one turn. B makes $T_A/T_B$ turns in the opposite sense.
  2. Multiply the row by $x$.
  3. Lock the train and turn it as a whole, which adds $y$ turns to every member, the arm included.
  4. Add rows 2 and 3 to get the total motion.

  | Row | Motion | Arm | Gear A | Gear B |
  | --- | --- | --- | --- | --- |
  | 1 | Arm held, A given one turn | 0 | $+1$ | $-T_A/T_B$ |
  | 2 | Arm held, A given $x$ turns | 0 | $x$ | $-x\,T_A/T_B$ |
  | 3 | All given $y$ turns | $y$ | $y$ | $y$ |
  | 4 | Total | $y$ | $x + y$ | $y - x\,T_A/T_B$ |

  Two known speeds give two equations for $x$ and $y$, and any other speed or ratio follows. If A is held, for
  example, then $x = -y$, and $N_B/N_{\mathrm{arm}} = 1 + T_A/T_B$.
figure: {template: epicyclic-gear-train, with: {sun: 40, planet: 26}, show: key}
rubric:
  - {point: 'A column for each member, and a sign convention', marks: 0.5, terms: positive | anticlockwise | clockwise}
  - point: 'Arm held: A makes $+1$ turn and B makes $-T_A/T_B$'
    marks: 1.5
    terms: [arm, fixed | held | hold | locked]
  - {point: The row multiplied by $x$, marks: 0.5, terms: multiply | multiplied | x turns | x revolutions}
  - point: '$y$ added to every member, and the totals'
    marks: 1.5
    terms: [add | added | adding, total | resultant | sum]
  - {point: Two known speeds give $x$ and $y$, marks: 1, terms: known | given speeds | conditions | equations | solve}
scheme: Table 4 + Exp 1
