title: Effort and power of a Porter governor, derived
outcome: CO4
level: analyse
question: >
  Define the effort and the power of a governor. Derive expressions for both, for a frictionless Porter governor whose
  speed rises by a small fraction $c$. The upper arms are pivoted on the axis. Reduce your results to the case in which
  the upper and lower arms slope equally.
answer: |
  The **effort** is the mean force at the sleeve for a given fractional change of speed. The **power** is the work done
  at the sleeve for that change: the effort times the lift.

  Let each ball have a mass $m$ and the loaded sleeve a mass $M$. The upper and lower arms make angles $\theta$ and
  $\beta$ with the vertical; take $k = \tan\beta/\tan\theta$ as constant over the small movement. At a speed $\omega$
  the height is

  $$h = \frac{2mg + Mg(1 + k)}{2m\omega^2}$$

  Let an extra force $E$ hold the sleeve still while the speed rises to $(1 + c)\omega$. The height is the same, so

  $$\frac{2mg + (Mg + E)(1 + k)}{2mg + Mg(1 + k)} = (1 + c)^2 \approx 1 + 2c$$

  neglecting $c^2$. Hence

  $$E = \frac{2cg\,[2m + M(1 + k)]}{1 + k}$$

  This force falls to zero as the sleeve moves to its new position, so the effort is half of it:

  $$Q = \frac{E}{2} = \frac{cg\,[2m + M(1 + k)]}{1 + k}$$

  With the sleeve free, the height becomes $h/(1 + c)^2$. The sleeve rises $1 + k$ times as far as the balls, so its
  lift is

  $$x = (1 + k)\left[h - \frac{h}{(1 + c)^2}\right] \approx (1 + k)\,h\,\frac{2c}{1 + 2c}$$

  and the power is

  $$P = Qx = \frac{4c^2}{1 + 2c}\left[m + \frac{M(1 + k)}{2}\right] g h$$

  For equally sloping arms $k = 1$, so

  $$Q = c\,(m + M)\,g, \qquad P = \frac{4c^2}{1 + 2c}\,(m + M)\,g h$$
rubric:
  - {point: Effort is the mean force at the sleeve, marks: 1, terms: [force, sleeve, speed]}
  - {point: Power is effort times lift, marks: 1, terms: [work | product | times | ×, lift | sleeve]}
  - {point: Height at the first speed, marks: 1, terms: [height | h]}
  - {point: 'Force $E$ that holds the sleeve still, with $c^2$ dropped', marks: 2, terms: [1 + c, 2c]}
  - {point: 'Effort is $E/2$', marks: 1, terms: [half | E/2 | zero]}
  - {point: Lift of the sleeve, marks: 2, terms: [lift, 1 + 2c]}
  - {point: Expression for the power, marks: 1, terms: [4c]}
  - {point: 'Both results for $k = 1$', marks: 1, terms: [m + M]}
scheme: Def 2 + Derivation 8
