title: Bearing characteristic number
outcome: CO2
level: understand
question: >
  What is the bearing characteristic number of a journal bearing, and how does friction vary with it? Explain its
  significance in design.
answer: |
  The **bearing characteristic number** is $ZN/p$: the viscosity $Z$ of the oil times the speed $N$ of the journal,
  divided by the bearing pressure $p$. In consistent units it has no dimensions. As it grows, the coefficient of
  friction first falls steeply to a minimum and then rises slowly. The value of $ZN/p$ at that minimum is the
  **bearing modulus** $K$.

  **Significance.** Above $K$, a thick film of oil keeps the surfaces apart, and running is stable. Below $K$, the film
  is too thin to prevent metal contact, and the bearing runs hot and wears quickly. Since a small drop in speed or rise
  in load must not break the film, a bearing is designed to run well above $K$, commonly at three times $K$ or more.
figure: {template: bearing-friction-curve, show: key}
rubric:
  - {point: '$ZN/p$, with its terms named', part: Exp, terms: [viscosity, speed | rpm, pressure]}
  - point: Friction falls to a minimum, then rises
    part: Exp
    terms: [friction, minimum | least | lowest]
  - {point: $ZN/p$ at the minimum is the bearing modulus $K$, part: Exp, terms: modulus}
  - {point: 'Above $K$: a thick film, and stable running', part: Sig, terms: thick | stable | hydrodynamic | full film}
  - point: 'Below $K$: the film breaks, with heat and wear'
    part: Sig
    terms: [metal | thin | boundary | break | rupture, wear | heat | friction]
  - {point: Designed to run at $3K$ or more, part: Sig, terms: 3K | three times | 3 times | thrice | well above}
scheme: Exp 3 + Sig 3
