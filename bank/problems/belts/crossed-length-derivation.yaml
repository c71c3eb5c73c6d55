title: Length of a crossed belt, derived
outcome: CO3
level: understand
question: >
  A crossed belt connects pulleys of radii $r_1$ and $r_2$, with their centres a distance $C$ apart. With a sketch,
  derive the usual approximate expression for its length.
answer: |
  The belt leaves the pulleys at E and F. Draw $O_2 M$ parallel to FE, meeting $O_1 E$ produced at M. Then
  $O_1 M = r_1 + r_2$, and the straight runs slope at an angle $\alpha$ to the line of centres. As $\alpha$ is small,

  $$\alpha \approx \sin\alpha = \frac{r_1 + r_2}{C}$$

  The lap on each pulley is $\pi + 2\alpha$, so the arcs of contact add up to $(r_1 + r_2)(\pi + 2\alpha)$. By the
  binomial theorem, each straight run is

  $$EF = \sqrt{C^2 - (r_1 + r_2)^2} \approx C - \frac{(r_1 + r_2)^2}{2C}$$

  The total length is the sum of the two arcs and the two runs:

  $$L = \pi(r_1 + r_2) + 2\alpha(r_1 + r_2) + 2C - \frac{(r_1 + r_2)^2}{C}$$

  Substituting for $\alpha$,

  $$L = \pi(r_1 + r_2) + 2C + \frac{(r_1 + r_2)^2}{C}$$

  The length depends on the radii only through their sum.
figure: {template: belt-length-geometry, with: {crossed: 1}, show: key}
rubric:
  - {point: 'The drive, with $r_1$, $r_2$, $C$ and $\alpha$', part: Fig}
  - {point: '$\alpha \approx \sin\alpha = (r_1 + r_2)/C$', part: Derivation, marks: 1, terms: [sin]}
  - {point: A lap of $\pi + 2\alpha$ on each pulley, part: Derivation, marks: 1, terms: [arc | lap | contact]}
  - {point: 'The straight run, expanded', part: Derivation, marks: 1, terms: [binomial | expand | sqrt | √]}
  - {point: '$L = \pi(r_1 + r_2) + 2C + (r_1 + r_2)^2/C$', part: Derivation, marks: 1, terms: [length | L, 2C | 2x]}
scheme: Fig 1 + Derivation 4
