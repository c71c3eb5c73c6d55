title: Condition for the greatest power, derived
outcome: CO3
level: understand
question: >
  A flat belt of mass $m$ per unit length may carry a total tension of $T$ at most. Derive the condition under which it
  transmits the most power, and find the belt speed and the tight-side driving tension for that condition.
answer: |
  On the point of slipping, the driving tensions are related by $T_1/T_2 = e^{\mu\theta}$. So at a belt speed $v$ the
  power is

  $$P = (T_1 - T_2)\,v = K\,T_1 v, \qquad K = 1 - e^{-\mu\theta}$$

  The total tension $T$ includes the centrifugal tension $T_c = m v^2$, so $T_1 = T - m v^2$. Substituting,

  $$P = K\,(T v - m v^3)$$

  For the maximum, differentiate with respect to $v$ and equate to zero:

  $$\frac{dP}{dv} = K\,(T - 3 m v^2) = 0 \quad\Rightarrow\quad T = 3 m v^2 = 3\,T_c$$

  The power is greatest when **the centrifugal tension is one third of the greatest tension**. The speed and the driving
  tension are then

  $$v = \sqrt{\frac{T}{3m}}, \qquad T_1 = \frac{2}{3}\,T$$
rubric:
  - {point: '$P = (T_1 - T_2)\,v = K\,T_1 v$', marks: 1, terms: [power | T1 - T2]}
  - {point: $T_1 = T - m v^2$, marks: 1, terms: [centrifugal | Tc]}
  - {point: '$P = K\,(T v - m v^3)$', marks: 1, terms: [substituting | substitute | putting | mv³ | mv^3]}
  - point: $dP/dv = 0$ gives $T_c = T/3$
    marks: 1
    terms: [differentiate | differentiating | derivative | dP/dv, third | T/3 | 3Tc | 3 Tc | 1/3]
  - {point: '$v = \sqrt{T/(3m)}$ and $T_1 = 2T/3$', marks: 1, terms: [speed | velocity | sqrt | √, 3m]}
scheme: Derivation 5
