title: Couple of a disc fixed out of square
outcome: CO5
level: apply
given:
  m: {label: mass of the disc, from: 20, to: 80, step: 5, unit: kg}
  D: {label: diameter of the disc, from: 500, to: 900, step: 50, unit: mm, aliases: [d]}
  theta: {label: angle out of square, from: 0.5, to: 3, step: 0.5, unit: deg}
  N: {label: speed of the shaft, from: 600, to: 1500, step: 60, unit: rpm}
question: >
  A thin uniform disc of mass {{ m }} and diameter {{ D }} is keyed to a shaft that runs at {{ N }}. The centre of
  the disc is on the axis of the shaft, but its polar axis makes an angle of {{ theta }} with the shaft. Find the
  gyroscopic couple that the bearings must carry.
figure: {template: skewed-disc, with: {resolved: 1 < 0}, labels: {angle: '{{ theta }}'}, caption: Not to scale}
steps:
  omega:
    label: Angular velocity of the shaft
    aliases: [w]
    formula: 2*pi*N/60
    unit: rad/s
    mistakes: [{formula: N, say: You used the speed in rpm as if it were in rad/s.}]
  I_p:
    label: Polar moment of inertia
    formula: m*D**2/8
    explain: For a uniform disc it is $m r^2/2$, with $r = D/2$.
    unit: kg*m**2
    mistakes: [{formula: m*D**2/2, say: You used the diameter as the radius.}]
  I_d:
    label: Moment of inertia about a diameter
    aliases: [I_E]
    formula: m*D**2/16
    explain: For a thin disc it is $m r^2/4$.
    unit: kg*m**2
    mistakes: [{formula: m*D**2/4, say: You used the diameter as the radius.}]
  C:
    label: Couple on the bearings
    formula: (I_p - I_d)*omega**2*sin(2*theta)/2
    unit: N*m
    ask: true
    hint: Resolve the angular velocity along the polar axis and along a diameter. Each part precesses the other.
    explain: >
      The disc spins at $\omega\cos\theta$ about its polar axis and at $\omega\sin\theta$ about a diameter. Each spin
      is precessed by the other, and the two couples are opposite in sense.
    mistakes:
      - {formula: I_p*omega**2*sin(2*theta)/2, say: You left out the opposing couple of the spin about a diameter.}
      - {formula: (I_p - I_d)*omega**2*sin(theta)/2, say: 'The formula has sin 2θ, not sin θ.'}
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {m: 50, D: 800, theta: 1.5, N: 840}
    steps: {omega: 87.9646, I_p: 4, I_d: 2, C: 404.964}
