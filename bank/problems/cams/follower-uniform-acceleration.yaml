title: Follower with uniform acceleration and retardation
outcome: CO4
level: apply
given:
  S: {label: stroke, from: 20, to: 50, step: 5, unit: mm, aliases: [h, L]}
  N: {label: cam speed, from: 100, to: 600, step: 20, unit: rpm}
  rise: {label: cam angle for the rise, from: 80, to: 160, step: 10, unit: deg, symbol: phi_o}
  fall: {label: cam angle for the return, from: 60, to: 150, step: 10, unit: deg, symbol: phi_r}
require: [rise != fall, rise + fall <= 280 deg]
question: >
  A disc cam turns steadily at {{ N }}. It lifts its follower {{ S }} in {{ rise }} of rotation and, after a dwell, lets
  it return in {{ fall }}. The follower has uniform acceleration for the first half of each stroke and an equal uniform
  retardation for the second. Find the magnitudes of its greatest velocity and its acceleration, on the rise and on the
  return.
figure:
  template: follower-motion
  with: {rise: rise, dwell: 40 deg, fall: fall, law: "'uniform acceleration and retardation'"}
  labels: {lift: '{{ S }}', v_rise: '{{ v_rise }}', v_fall: '{{ v_fall }}', a_rise: '{{ a_rise }}',
           a_fall: '{{ a_fall }}'}
  show: key
steps:
  omega: {label: Angular velocity of the cam, formula: 2*pi*N/60, unit: rad/s, aliases: [w]}
  theta_rise: {label: Rise angle in radians, symbol: theta_o, aliases: [theta1, theta0, phi_a], formula: rise,
               unit: rad}
  theta_fall: {label: Return angle in radians, symbol: theta_r, aliases: [theta2, theta_R, phi_d], formula: fall,
               unit: rad}
  v_rise:
    label: Greatest velocity on the rise
    symbol: v_o
    aliases: [v0, v_max]
    formula: 2*omega*S/theta_rise
    unit: m/s
    ask: true
    explain: The rise takes a time $\theta_o/\omega$, and the velocity at mid-stroke is twice the mean velocity.
    hint: Sketch the velocity against time. The area under it is the stroke.
    mistakes:
      - {formula: omega*S/theta_rise, say: That is the mean velocity; the greatest is twice as much.}
      - {formula: 2*omega*S/(theta_rise*180/pi), say: You left the cam angle in degrees; it must be in radians.}
  v_fall:
    label: Greatest velocity on the return
    symbol: v_r
    aliases: [v_max]
    formula: 2*omega*S/theta_fall
    unit: m/s
    ask: true
    mistakes:
      - {formula: omega*S/theta_fall, say: That is the mean velocity; the greatest is twice as much.}
      - {formula: 2*omega*S/(theta_fall*180/pi), say: You left the cam angle in degrees; it must be in radians.}
  a_rise:
    label: Acceleration on the rise
    symbol: a_o
    aliases: [f_o, a0, a_max, f_max]
    formula: 4*omega**2*S/theta_rise**2
    unit: m/s**2
    ask: true
    explain: The greatest velocity is reached from rest in half the time of the stroke.
    hint: For how much of the stroke is the follower speeding up?
    mistakes:
      - {formula: 2*omega**2*S/theta_rise**2, say: You used the time of the whole stroke; it accelerates for only half.}
  a_fall:
    label: Acceleration on the return
    symbol: a_r
    aliases: [f_r, a_max, f_max]
    formula: 4*omega**2*S/theta_fall**2
    unit: m/s**2
    ask: true
    mistakes:
      - {formula: 2*omega**2*S/theta_fall**2, say: You used the time of the whole stroke; it accelerates for only half.}
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {S: 30, N: 600, rise: 110, fall: 80}
    steps: {omega: 62.8319, theta_rise: 1.91986, theta_fall: 1.39626, v_rise: 1.96364, v_fall: 2.7, a_rise: 128.529,
            a_fall: 243.0}
