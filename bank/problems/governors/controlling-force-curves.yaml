title: Controlling-force curves and stability
outcome: CO4
level: understand
question: >
  What is the controlling force of a governor? With sketches, explain how its curve is drawn, how the curve shows
  whether the governor is stable, unstable or isochronous, and how friction alters it.
answer: |
  The **controlling force** $F$ is the inward radial force on a ball, supplied by weights or springs, that balances the
  centrifugal force $m r \omega^2$. It depends only on the position of the balls, so it can be worked out at several
  radii and plotted against the radius.

  At a constant speed, $m r \omega^2$ is a straight line through the origin, of slope $m\omega^2$. It cuts the curve at
  the equilibrium radius for that speed (a).

  - The governor is **stable** where the curve is steeper than this line, so that $F/r$ and the speed increase with $r$.
  - It is **unstable** where the curve is flatter, so that $F/r$ decreases as $r$ grows.
  - It is **isochronous** if the curve is itself a straight line through the origin, so that $F/r$ is constant.

  For a spring-controlled governor the curve is nearly a straight line, $F = A r + B$, and $F/r = A + B/r$. The governor
  is stable if the intercept $B$ is negative, isochronous if it is zero, and unstable if it is positive (b).

  **Friction** adds to the controlling force when the sleeve is rising and takes from it when the sleeve is falling.
  This gives an upper and a lower curve, between which the sleeve does not move (c).
figure: {template: controlling-force-curves, show: key}
rubric:
  - {point: 'Sketches of the curve, and of the stable, isochronous and unstable lines', part: Fig}
  - point: The inward force that balances the centrifugal force
    part: Exp
    terms: [inward | inwards | centripetal | opposite, centrifugal | ball]
  - {point: Plotted against the radius, part: Exp, terms: [plot | plotted | graph | drawn, radius]}
  - {point: A line of constant speed cuts it at the equilibrium radius, part: Exp, terms: [speed, origin, line]}
  - {point: 'Stable if $F/r$ grows with $r$, unstable if not', part: Exp, terms: [stable, increase | steeper | grows]}
  - {point: Isochronous if it is a straight line through the origin, part: Exp, terms: [isochronous, origin | constant]}
  - point: '$F = A r + B$ is stable, isochronous or unstable as $B$ is negative, zero or positive'
    part: Exp
    terms: [negative | below | ar - b, positive | above | ar + b]
  - point: Friction gives two curves, with no movement between them
    part: Exp
    terms: [friction, upper | two curves | rising | ascending | band]
scheme: Fig 3 + Exp 7
