title: Condition for isochronism
outcome: CO4
level: understand
question: >
  State the condition for a governor to be isochronous, and derive it for a Hartnell governor. Can a Porter governor
  be isochronous? Why is an isochronous governor not used in practice?
answer: |
  A governor is **isochronous** if its equilibrium speed is the same at every radius. Since $F = m r \omega^2$, the
  controlling force must then be proportional to the radius.

  In a Hartnell governor with ball arm $a$, sleeve arm $b$, sleeve mass $M$ and spring force $S$, neglecting friction
  and obliquity, moments about the fulcrum at the radii $r_1$ and $r_2$ give

  $$m r_1 \omega_1^2\,a = \frac{Mg + S_1}{2}\,b, \qquad m r_2 \omega_2^2\,a = \frac{Mg + S_2}{2}\,b$$

  Putting $\omega_1 = \omega_2$ and dividing one equation by the other,

  $$\frac{Mg + S_1}{Mg + S_2} = \frac{r_1}{r_2}$$

  A spring can be chosen to satisfy this. A Porter governor with its arms pivoted on the axis cannot be isochronous,
  for it would need the same height at two different radii.

  An isochronous governor is of no practical use, because the least change of speed that overcomes friction drives the
  sleeve to one of its stops, and the governor hunts.
rubric:
  - point: The same speed at every radius, so force proportional to radius
    terms: [same | constant | proportional, radius | radii | position]
  - {point: '$m r \omega^2 a = (Mg + S)\,b/2$ at each radius', terms: moment | moments | Mg}
  - {point: '$(Mg + S_1)/(Mg + S_2) = r_1/r_2$', terms: dividing | divide | r1/r2 | r2/r1}
  - {point: A Porter governor would need one height at two radii, terms: [Porter, height | h1]}
  - {point: The sleeve flies to a stop and the governor hunts, terms: hunt | hunts | hunting | extreme | stop}
scheme: 1x5
