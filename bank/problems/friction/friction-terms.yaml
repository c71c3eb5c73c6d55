title: Terms used in friction
outcome: CO2
level: understand
question: >
  Explain these terms: (a) limiting friction, (b) angle of friction, (c) coefficient of friction and (d) angle of
  repose. How are the last three related?
answer: |
  **(a) Limiting friction** $F$ is the greatest friction that a surface can exert on a body at rest. It acts when the
  body is just about to slide.

  **(b) The angle of friction** $\phi$ is the angle that the resultant reaction $R$ makes with the normal reaction $R_N$
  when the friction is limiting.

  **(c) The coefficient of friction** is the ratio of the limiting friction to the normal reaction:

  $$\mu = \frac{F}{R_N} = \tan\phi$$

  **(d) The angle of repose** $\alpha$ is the slope of an inclined plane at which a body is just about to slide down
  under its own weight. Then $W\sin\alpha = \mu W\cos\alpha$, so $\tan\alpha = \mu = \tan\phi$: the angle of repose
  equals the angle of friction.
figure: {template: friction-angles, show: key}
rubric:
  - point: 'Limiting friction: acts when sliding is about to begin'
    marks: 1
    terms: [limiting, about to | just begins | just starts | verge | point of | impending | maximum]
  - {point: 'Angle of friction: between the normal reaction and the resultant', marks: 1, terms: [normal, resultant]}
  - {point: 'Coefficient: limiting friction over normal reaction', marks: 1, terms: [ratio | divided | F/R | F/N]}
  - point: 'Angle of repose: the slope at which a body starts to slide'
    marks: 1
    terms: [incline | inclined | inclination | slope, slide | slip | move]
  - {point: '$\mu = \tan\phi$, and the two angles are equal', marks: 1, terms: [tan]}
scheme: Def 4 + Relation 1
