title: Speed of a Porter governor with friction, derived
outcome: CO4
level: analyse
question: >
  With a diagram of the forces, derive an expression for the speed of a Porter governor, allowing for friction at the
  sleeve. Reduce it to the case of equally sloping arms with no friction, and discuss the effect of friction.
answer: |
  Let each ball have a mass $m$ and the loaded sleeve a mass $M$, and let the upper and lower arms, taken as massless,
  make angles $\theta$ and $\beta$ with the vertical. The friction $f$ opposes the motion of the sleeve, so the sleeve
  load is $Mg + f$ when it is rising and $Mg - f$ when it is falling. Each lower arm carries half of this.

  The instantaneous centre I of the lower arm BC is where the upper arm OB, produced, meets the horizontal through C.
  The pull of the upper arm and the horizontal reaction at C both pass through I, so moments about I give

  $$m r \omega^2 \times \mathrm{BD} = m g \times \mathrm{ID} + \frac{Mg \pm f}{2}\,(\mathrm{ID} + \mathrm{DC})$$

  Divide by BD, noting that ID/BD is $\tan\theta$ and DC/BD is $\tan\beta$:

  $$m r \omega^2 = m g \tan\theta + \frac{Mg \pm f}{2}\,(\tan\theta + \tan\beta)$$

  Put $k = \tan\beta/\tan\theta$ and $\tan\theta = r/h$, where $h$ is the height:

  $$\omega^2 = \frac{mg + \frac{1}{2}(Mg \pm f)(1 + k)}{m h}$$

  For equally sloping arms $k = 1$, and with no friction this becomes

  $$\omega^2 = \frac{m + M}{m}\,\frac{g}{h}$$

  **Effect of friction.** Each position has two limiting speeds, one for a sleeve about to rise and one for a sleeve
  about to fall. Between them the sleeve does not move, so the governor is insensitive to small changes. The highest
  speed is raised and the lowest is lowered, so the range of speed increases.
figure: {template: governor-link-moments, labels: {load: '($M g$ ± $f$)/2'}, show: key}
rubric:
  - {point: Diagram of the forces on the lower arm, marks: 2}
  - {point: 'Sleeve load is $Mg + f$ rising and $Mg - f$ falling', marks: 1, terms: [friction, oppose | rising | up]}
  - point: Instantaneous centre located, or the forces resolved
    marks: 1
    terms: [instantaneous | resolve | resolving]
  - {point: 'Equation of equilibrium in $\tan\theta$ and $\tan\beta$', marks: 2, terms: [moment | equilibrium, tan]}
  - {point: '$\omega^2$ in terms of $h$, $k$ and $f$', marks: 1, terms: [1 + k | 1 + q]}
  - {point: 'Reduced for $k = 1$ and no friction', marks: 1, terms: [m + M]}
  - point: Two limiting speeds, between which the sleeve stays still
    marks: 1
    terms: [two speeds | two limiting | two values | not move | stationary | dead band]
  - point: Friction makes it insensitive and widens the range
    marks: 1
    terms: [insensitive | insensitiveness | less sensitive | sensitivity, range]
scheme: Fig 2 + Derivation 6 + Effect 2
