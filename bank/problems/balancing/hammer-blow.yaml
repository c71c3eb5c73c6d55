title: Hammer blow and wheel lift
outcome: CO5
level: understand
question: >
  Explain hammer blow in a locomotive and its effect on the rail. Derive the speed at which a driving wheel is about to
  lift.
answer: |
  A mass $B$, at radius $b$ in the wheel, balances part of the reciprocating mass along the stroke. Its centrifugal
  force also has a vertical component $B\omega^2 b\sin\theta$, which is unbalanced. The maximum value, $B\omega^2 b$,
  comes when the mass is straight above or below the axle, and is the **hammer blow**.

  If $P$ is the static load on the wheel, the load on the rail varies in each turn between $P + B\omega^2 b$ and
  $P - B\omega^2 b$. The wheel lifts if the hammer blow exceeds $P$. At the limit they are equal:

  $$B\omega^2 b = P \quad\Rightarrow\quad \omega = \sqrt{\frac{P}{B b}}$$

  For a wheel of diameter $D$, the limiting speed along the track is $v = \omega D/2$.
figure:
  template: locomotive-wheel
  with: {radius: 0.62, diameter: 2}
  labels: {force: $B\omega^2 b$, angle: $\theta$}
  show: key
rubric:
  - {point: The balance mass gives an unbalanced vertical force, marks: 1, terms: [vertical | perpendicular, force]}
  - {point: 'Its maximum, $B\omega^2 b$, is the hammer blow', marks: 1, terms: [maximum | greatest, hammer]}
  - {point: The rail load varies either side of $P$, marks: 1, terms: [rail | track, load | pressure | force]}
  - {point: The wheel lifts if the hammer blow exceeds $P$, marks: 1, terms: lift | leave}
  - {point: 'Limiting speed, from $\omega^2 = P/(B b)$', marks: 1, terms: limit | permissible | sqrt | √}
scheme: Exp 3 + Derivation 2
