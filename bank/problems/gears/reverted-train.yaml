title: Reverted gear train
outcome: CO3
level: understand
question: Explain a reverted gear train with a neat sketch, and obtain its train value.
answer: |
  A **reverted train** is a compound train whose first and last gears are coaxial. A layshaft carries gears 2 and 3,
  both keyed to it. Gear 2 meshes with the input gear 1, and gear 3 with the output gear 4. The input and output turn
  the same way, and the train takes little space. Both pairs span one centre distance $C$, so their pitch radii satisfy
  $r_1 + r_2 = r_3 + r_4$.

  With $N$ for speed and $T$ for teeth, $N_2/N_1 = T_1/T_2$, $N_4/N_3 = T_3/T_4$ and $N_2 = N_3$. So the train value is

  $$\frac{N_4}{N_1} = \frac{T_1\,T_3}{T_2\,T_4}$$

  which is the product of the drivers' teeth over the product of the followers' teeth.
figure: {template: reverted-gear-train, with: {diameter1: 32, diameter2: 68, diameter3: 38}, show: key}
rubric:
  - {point: 'Sketch of four gears, with 2 and 3 on a layshaft', part: Fig, marks: 2}
  - {point: 'Input and output shown in line, and the parts labelled', part: Fig, marks: 2}
  - point: A compound train with its first and last gears coaxial
    part: Exp
    terms: coaxial | co-axial | same axis | in line | collinear | coincide
  - {point: 'Train value $T_1 T_3/(T_2 T_4)$', part: Exp, terms: product | T1 T3 | T1T3 | T1*T3 | T1 x T3}
scheme: Fig 4 + Exp 2
