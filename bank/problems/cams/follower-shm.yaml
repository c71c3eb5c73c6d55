title: Follower with simple harmonic motion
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
  it return in {{ fall }}. Both strokes are made with simple harmonic motion. Find the magnitudes of the greatest
  velocity and the greatest acceleration of the follower, on the rise and on the return.
figure:
  template: follower-motion
  with: {rise: rise, dwell: 40 deg, fall: fall, law: "'simple harmonic motion'"}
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
    formula: pi*omega*S/(2*theta_rise)
    unit: m/s
    ask: true
    explain: >
      The follower moves like the projection of a point that goes half-way round a circle of radius $S/2$ during the
      stroke, at an angular velocity of $\pi\omega/\theta_o$.
    hint: The stroke is half a cycle of the harmonic motion. How long does it take, and what is the amplitude?
    mistakes:
      - {formula: pi*omega*S/(2*theta_rise*180/pi), say: You left the cam angle in degrees; it must be in radians.}
      - {formula: pi*omega*S/theta_rise, say: You used the stroke as the amplitude; the amplitude is half the stroke.}
  v_fall:
    label: Greatest velocity on the return
    symbol: v_r
    aliases: [v_max]
    formula: pi*omega*S/(2*theta_fall)
    unit: m/s
    ask: true
    mistakes:
      - {formula: pi*omega*S/(2*theta_fall*180/pi), say: You left the cam angle in degrees; it must be in radians.}
      - {formula: pi*omega*S/theta_fall, say: You used the stroke as the amplitude; the amplitude is half the stroke.}
  a_rise:
    label: Greatest acceleration on the rise
    symbol: a_o
    aliases: [f_o, a0, a_max, f_max]
    formula: pi**2*omega**2*S/(2*theta_rise**2)
    unit: m/s**2
    ask: true
    hint: It equals the centripetal acceleration of the point on the circle.
    mistakes:
      - {formula: pi**2*omega**2*S/theta_rise**2, say: You used the stroke as the amplitude; use half the stroke.}
      - {formula: pi**2*omega**2*S/(2*theta_rise), say: You did not square the cam angle.}
  a_fall:
    label: Greatest acceleration on the return
    symbol: a_r
    aliases: [f_r, a_max, f_max]
    formula: pi**2*omega**2*S/(2*theta_fall**2)
    unit: m/s**2
    ask: true
    mistakes:
      - {formula: pi**2*omega**2*S/theta_fall**2, say: You used the stroke as the amplitude; use half the stroke.}
      - {formula: pi**2*omega**2*S/(2*theta_fall), say: You did not square the cam angle.}
scheme: Data 1 + Equ 2 + Ans 3
examples:
  - given: {S: 35, N: 300, rise: 120, fall: 90}
    steps: {omega: 31.4159, theta_rise: 2.0944, theta_fall: 1.5708, v_rise: 0.824668, v_fall: 1.09956, a_rise: 38.8616,
            a_fall: 69.0872}
