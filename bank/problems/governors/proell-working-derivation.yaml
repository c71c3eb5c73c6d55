title: Proell governor, working and speed derived
outcome: CO4
level: analyse
question: >
  Sketch a Proell governor and explain how it works. From the forces on one bent link, derive an expression for its
  speed when the extensions are vertical, allowing for friction at the sleeve. Compare it with a Porter governor.
answer: |
  A Proell governor is like a Porter governor, but its balls sit on rigid upward **extensions** of the lower arms.
  When the speed rises, the balls move outwards and lift the loaded sleeve, which reduces the supply; a fall of speed
  does the reverse.

  The bent link CBG, taken as massless, carries the weight $mg$ of the ball, its centrifugal force, the pull of the
  upper arm at B, and at C half the sleeve load and a horizontal reaction. With friction $f$, the sleeve load is
  $Mg + f$ when rising and $Mg - f$ when falling.

  The instantaneous centre I of the link is where OB, produced, meets the horizontal through C. The pull and the
  reaction pass through I. With the elbow at radius $r$ and the ball at radius $r_b$, moments about I give

  $$m r_b \omega^2 z = m g\,(c + r - r_b) + \frac{Mg \pm f}{2}\,(c + b)$$

  With the extension vertical, $r_b = r$. Also $c = a\tan\theta$ and $b = a\tan\beta$, so

  $$m r \omega^2 \frac{z}{a} = m g \tan\theta + \frac{Mg \pm f}{2}\,(\tan\theta + \tan\beta)$$

  Put $k = \tan\beta/\tan\theta$ and $\tan\theta = r/h$, where $h$ is the height:

  $$\omega^2 = \frac{a}{z} \times \frac{mg + \frac{1}{2}(Mg \pm f)(1 + k)}{m h}$$

  This is the value for a Porter governor times $a/z$, which is less than 1. So a Proell governor runs at a lower speed
  than a like Porter governor, or needs lighter balls for the same speed.
figure:
  - template: proell-governor
    with: {arm: 250, extension: 90, radius: 160, lean: 12 deg}
    labels: {upper: Arm, lower: Lower arm, extension: Extension, elbow: Elbow, ball: Ball, load: Loaded sleeve}
    show: key
  - {template: governor-link-moments, with: {lean: 15 deg}, labels: {load: '($M g$ ± $f$)/2'}, show: key}
rubric:
  - {point: Sketch of the governor and of the forces on a link, marks: 3}
  - {point: The balls sit on extensions of the lower arms, marks: 1, terms: [extension | extended | bent, ball]}
  - point: A rise of speed lifts the sleeve and cuts the supply
    marks: 1
    terms: [speed, sleeve, supply | throttle | valve | fuel]
  - {point: The forces on the bent link, marks: 1, terms: [weight | mg, centrifugal, pull | tension]}
  - {point: Moments about the instantaneous centre, marks: 2, terms: [moment, instantaneous | about I]}
  - {point: '$\omega^2$ with the extension vertical', marks: 1, terms: [1 + k | 1 + q]}
  - point: Slower than a Porter governor, or needs lighter balls
    marks: 1
    terms: [porter, lower speed | slower | less speed | lighter | smaller mass | smaller ball]
scheme: Fig 3 + Exp 2 + Derivation 5
